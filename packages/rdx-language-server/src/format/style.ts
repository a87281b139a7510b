import type {Nodes, Root} from 'mdast'
import type {Handle, Join, Options, State} from 'mdast-util-to-markdown'
import type {Processor} from 'unified'
import {code, list, listItem, thematicBreak} from './blocks.js'
import {component} from './component.js'
import {asTyped, type Context, type Restyle} from './context.js'
import {withFewestEscapes} from './escapes.js'
import {link, reference, text} from './phrasing.js'
import {table} from './table.js'

const restyles: Partial<Record<Nodes['type'], Restyle>> = {
  code,
  imageReference: reference,
  link,
  linkReference: reference,
  list,
  listItem,
  rdxFlowComponent: component,
  table,
  text,
  thematicBreak
}

/** A plugin that gives remark-stringify the one style, for one document. */
export function style(this: Processor, context: Context): void {
  // The root is written first, when the handlers of all extensions are known.
  const root: Handle = (tree: Root, _, state, info) => {
    const handlers = state.handlers as Record<string, Handle>
    for (const [type, restyle] of Object.entries(restyles)) {
      handlers[type] = restyle(handlers[type] as Handle, context)
    }
    state.containerPhrasing = withFewestEscapes(state, tree, context)
    keepBlocks(state, tree, context)
    return state.containerFlow(tree, info)
  }

  const settings: Options = {
    bullet: '-',
    rule: '-',
    tightDefinitions: true,
    handlers: {root},
    join: [join]
  }
  this.data('settings', settings)
}

function keepBlocks(state: State, tree: Root, context: Context): void {
  const {handle} = state
  const kept = new Set([...context.kept].map((index) => tree.children[index]))
  const write: Handle = (node, parent, ...rest) => {
    if (!kept.has(node)) return handle(node, parent, ...rest)
    // The indentation of a block's first line says how to read the others.
    const {offset = 0, column} = node.position.start
    return (
      context.source.slice(offset - column + 1, offset).replace(/^[ \t]*[^ \t].*/s, '') +
      asTyped(node, context)
    )
  }
  if (kept.size > 0) state.handle = Object.assign(write, handle)
}

/** In a component, those of one line each stand together, like the items of a list. */
const join: Join = (left, right, parent) => {
  const isOneLine = (node: Nodes) =>
    node.type === 'rdxFlowComponent' &&
    node.body === undefined &&
    (node.children.length === 0 || node.children.some(({type}) => type === 'text'))
  return parent.type === 'rdxFlowComponent' && isOneLine(left) && isOneLine(right) ? 0 : undefined
}
