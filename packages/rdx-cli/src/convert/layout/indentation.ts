// MDX has no indented code, so its pages indent as they like. In RDX, that is so only in components.

import type {Nodes} from 'mdast'
import {type Span, spanOf} from '../draft.js'
import type {State} from '../state.js'

/** The indentation from which a line is code. */
export const codeIndent = 4

/** Moves all the lines of a block to the left by the same width, so that it keeps its shape. */
export function outdent({lines}: State, {start, end}: Span, base: number, width: number): void {
  if (width <= 0) return
  const last = lines.at(end - 1)
  for (let line = lines.at(start); line <= last; line++) lines.outdent(line, base, width)
}

/** A table's rows, a closing fence and a heading's underline can be too deep on their own. */
export function outdentLaterLines({lines}: State, node: Nodes, base: number, width: number): void {
  if (!['table', 'code', 'math', 'heading'].includes(node.type)) return
  const {start, end} = spanOf(node)
  const last = lines.at(end - 1)

  for (let line = node.type === 'table' ? lines.at(start) : last; line <= last; line++) {
    if (node.type === 'code' && !/^[\s>]*(?:`{3,}|~{3,})\s*$/.test(lines.text(line))) continue
    if (lines.indentation(line, base) - width >= codeIndent) lines.outdent(line, base, Infinity)
  }
}

/** The column where the content of a quote, a list item or a footnote starts. */
export function contentColumn({draft, lines}: State, node: Nodes, base: number): number {
  if (node.type === 'footnoteDefinition') return base + codeIndent

  const {start} = spanOf(node)
  const marker = /^\d*./.exec(draft.source.slice(start, start + 10))?.[0] ?? ''
  const column = lines.column(start + marker.length)
  const line = lines.at(start)
  const space = lines.indentation(line, column)
  if (node.type === 'blockquote') return column + Math.min(space, 1)

  const isEmpty = lines.text(line).trimEnd().length <= start + marker.length - lines.start(line)
  return column + (isEmpty || space > codeIndent ? 1 : space)
}
