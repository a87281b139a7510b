// A closer that is indented under a list item ends the list there. These mend what is left.

import type {List, ListItem, Node, Parent} from 'mdast'
import type {Context} from './context.js'
import {rangeOf, spanning} from './source.js'

/** The items of the rest of a list, last first. One list can be cut often, so they are not copied. */
const waiting = new WeakMap<List, ListItem[]>()

/**
 * Goes through the items of a list, and ends it after the first for which `endsList` is true.
 *
 * @returns The rest, if any, as a list that gets its items when it comes here in its turn.
 */
export function cutList(
  {source}: Context,
  list: List,
  endsList: (item: ListItem) => boolean
): List | undefined {
  const items = waiting.get(list) ?? list.children.reverse()
  const isRest = waiting.delete(list)
  let isCut = false

  list.children = []
  while (!isCut && items.length > 0) {
    const item = items.pop() as ListItem
    list.children.push(item)
    isCut = endsList(item)
  }
  if (isCut || isRest) list.spread = hasBlankLine(list.children)
  if (isCut) list.position = spanning(list, list.children.at(-1) ?? list)

  const first = items.at(-1)
  if (!first) return
  const {offset} = rangeOf(first).start
  const start = list.ordered ? Number.parseInt(source.text.slice(offset, offset + 10), 10) : null
  const rest: List = {...list, start, children: [], position: spanning(first, items[0] ?? first)}
  waiting.set(rest, items)
  return rest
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
