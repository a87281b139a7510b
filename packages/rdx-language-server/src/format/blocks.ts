import type {Code, List, ListItem} from 'mdast'
import {isLoose} from 'remark-rdx/internal'
import type {Restyle} from './context.js'

/** A loose list has a blank line between all of its blocks. */
export const list: Restyle = (handle) => (node: List, parent, state, info) => {
  const spread = isLoose(node)
  const children = node.children.map((item) => ({...item, spread}))
  return handle({...node, spread, children}, parent, state, info)
}

/** The writer would search the list for each item, to number it. */
export const listItem: Restyle = (handle) => (node: ListItem, parent, state, info) => {
  if (parent?.type !== 'list' || !parent.ordered) return handle(node, parent, state, info)
  const start = (parent.start ?? 1) + (state.indexStack.at(-1) ?? 0)
  return handle(node, {...parent, start, children: [node]}, state, info)
}

/** A fence of backticks cannot have one in its info string. */
export const code: Restyle = (handle) => (node: Code, parent, state, info) => {
  const fence = `${node.lang}${node.meta}`.includes('`') ? '~' : '`'
  const safe: typeof state.safe = (value, config) => state.safe(value, {...config, encode: []})
  return handle(node, parent, {...state, options: {...state.options, fence}, safe}, info)
}

/** On the first line, `---` would open frontmatter. */
export const thematicBreak: Restyle = (handle) => (node, parent, state, info) =>
  parent?.type === 'root' && parent.children[0] === node ? '***' : handle(node, parent, state, info)
