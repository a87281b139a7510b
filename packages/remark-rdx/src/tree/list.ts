// A closer that is indented under a list item ends the list there. These mend what is left.

import type {List, ListItem, Node, Parent} from 'mdast'
import type {Context} from './context.js'
import {rangeOf, spanning} from './source.js'

/** Ends a list before the item at `index`, and gives the rest of it, if any, as a new list. */
export function cutList({source}: Context, list: List, index: number): List[] {
  const items = list.children.splice(index)
  list.spread = hasBlankLine(list.children)
  list.position = spanning(list, list.children.at(-1) ?? list)

  const [first] = items
  if (!first) return []
  const {offset} = rangeOf(first).start
  const start = list.ordered ? Number.parseInt(source.text.slice(offset, offset + 10), 10) : null
  const position = spanning(first, items.at(-1) ?? first)
  return [{...list, start, spread: hasBlankLine(items), children: items, position}]
}

/** Ends an item or a description with the last child that is still in it, or with its marker. */
export function endAtLastChild({source}: Context, parent: Parent): void {
  const last = parent.children.at(-1)
  const range = rangeOf(parent)
  const marker = source.text.slice(range.start.offset, range.start.offset + 11).search(/\s/)
  range.end = last ? {...rangeOf(last).end} : source.point(range.start.offset + Math.max(marker, 1))
}

/** A blank line inside a component or a definition list does not loosen the item around it. */
export function updateSpread(item: ListItem, wasCut: boolean): void {
  const holdsBlocks = (node: Node) => node.type === 'rdxFlowComponent' || node.type === 'defList'
  if (item.spread && (wasCut || item.children.some(holdsBlocks))) {
    item.spread = hasBlankLine(item.children)
  }
}

function hasBlankLine(siblings: Node[]): boolean {
  return siblings.some((node, index) => {
    const previous = siblings[index - 1]
    return previous && rangeOf(node).start.line - rangeOf(previous).end.line > 1
  })
}
