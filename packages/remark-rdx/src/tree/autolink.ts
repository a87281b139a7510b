import type {Parent, RootContent} from 'mdast'
import {rangeOf, type Source} from './source.js'

/**
 * Gives positions to the nodes that have none. GFM finds some addresses only after parsing, such as
 * `"www.example.com"`, and cuts their text into nodes that have lost their place.
 */
export function placeAutolinks(source: Source, parent: Parent): void {
  const {children} = parent
  let cursor = rangeOf(parent).start.offset

  for (let index = 0; index < children.length; index++) {
    const node = children[index] as RootContent
    if (!node.position) {
      let next = index
      while (next < children.length && !children[next]?.position) next++
      const limit =
        next < children.length ? rangeOf(children[next] as RootContent).start : rangeOf(parent).end
      placeRun(source, children.slice(index, next), cursor, limit.offset)
    }
    if ('children' in node) placeAutolinks(source, node)
    cursor = rangeOf(node).end.offset
  }
}

/** Finds each node's text between two offsets. Escapes can hide it, and then it gets the gap. */
function placeRun(source: Source, nodes: RootContent[], start: number, end: number): void {
  const text = source.text.slice(start, end)
  let cursor = 0
  let isLost = false

  for (const node of nodes) {
    const child = 'children' in node ? node.children[0] : node
    const lines = child && 'value' in child ? child.value.split(/\r\n?|\n/) : []
    let from = -1

    for (const line of lines) {
      const found: number = isLost ? -1 : text.indexOf(line, cursor)
      // A search that fails has read all the rest, which must not happen for every node.
      isLost = found === -1
      if (from === -1) from = isLost ? cursor : found
      cursor = isLost ? Math.min(cursor + line.length, text.length) : found + line.length
    }
    node.position = source.range(start + (from === -1 ? cursor : from), start + cursor)
  }
}
