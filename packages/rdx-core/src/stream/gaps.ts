// What is finished is left out of the text that is parsed, and put back into the tree. The lines
// that open its container stay, so the parser knows all that it needs to go on in a list, a table,
// a fence or a component.

import type {Nodes, Root, RootContent} from 'mdast'
import type {Point, Position} from 'unist'
import {startOf} from './lines.js'

/** Whole lines of the source, and what they were parsed to. */
export interface Gap {
  start: number
  end: number
  lines: number
  /** The node that they are in, as it was when they were left out. */
  host: Nodes
  /** Children of the host, or the first lines of a fence's value. */
  content: RootContent[] | string
}

/** The source less its gaps. */
export function withoutGaps(source: string, gaps: Gap[]): string {
  return gaps.map(({end}, index) => source.slice(end, gaps[index + 1]?.start)).join('')
}

/**
 * Makes the tree of the source from that of a preamble and the source less its gaps. It gives
 * nothing if a gap's host is gone, as when a component turns out to be misnested.
 *
 * @param gaps In order. The first is the root's, and starts at 0.
 */
export function fillGaps(tree: Root, gaps: Gap[], preamble: Point): Root | undefined {
  const {line: firstLine, offset: firstOffset = 0} = preamble
  let filled = 0

  tree.children = tree.children.filter((node) => !(startOf(node) < firstOffset))
  fill(tree)
  if (tree.position) tree.position.start = {line: 1, column: 1, offset: 0}
  return filled === gaps.length ? tree : undefined

  function fill(node: Nodes): void {
    move(node)
    if ('attributes' in node && Array.isArray(node.attributes)) node.attributes.forEach(move)
    if ('children' in node) node.children.forEach(fill)

    for (const gap of gaps) {
      if (!isSame(gap.host, node)) continue
      insert(node, gap)
      filled++
    }
  }

  function move(node: {position?: Position | undefined}): void {
    const {position} = node
    if (position) node.position = {start: toSource(position.start), end: toSource(position.end)}
  }

  function toSource({line, column, offset = 0}: Point): Point {
    const point = {line: line - firstLine + 1, column, offset: offset - firstOffset}
    for (const {start, end, lines} of gaps) {
      if (point.offset < start) break
      point.offset += end - start
      point.line += lines
    }
    return point
  }
}

/** Whether two trees of a growing text have the same node here. */
export function isSame(a: Nodes, b: Nodes): boolean {
  return a.type === b.type && (a.type === 'root' || startOf(a) === startOf(b))
}

function insert(node: Nodes, {start, host, content}: Gap): void {
  if (typeof content === 'string') {
    if ('value' in node) node.value = content + node.value
  } else if ('children' in node) {
    const children: RootContent[] = node.children
    const index = children.findLastIndex((child) => startOf(child) < start) + 1
    const all = children.slice(0, index).concat(content, children.slice(index))
    node.children = all as typeof node.children
  }
  // The blank line that loosened a list may be in the gap.
  if ('spread' in node && 'spread' in host) node.spread ||= host.spread
}
