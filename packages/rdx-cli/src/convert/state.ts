import type {Nodes} from 'mdast'
import type {MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'
import type {VFile} from 'vfile'
import {type Draft, type Span, spanOf} from './draft.js'
import type {Lines} from './lines.js'
import type {ParsedMdx} from './parse-mdx.js'
import type {Scope} from './scope.js'

export type Element = MdxJsxFlowElement | MdxJsxTextElement

/** What the steps of one page's conversion share. */
export interface State extends ParsedMdx {
  file: VFile
  draft: Draft
  lines: Lines
  scope: Scope
  /** The nodes that end up in a block of HTML, where there is no Markdown. */
  inHtml: Set<Nodes>
  /** The line of each block-level tag, and whether HTML goes on there from above. */
  rows: Map<Nodes, Span & {goesOn: boolean}>
  /** The first dollar that was escaped, lest it open math. */
  escapedMath?: number
  /** The code that is now in comments. */
  kept: string[]
  /** The components whose imports were dropped, each with its module. */
  needed: Map<string, string>
}

/** Where a node is. */
export interface Context {
  inHtml: boolean
  inTable: boolean
  /** In `script` or `style`, where there are no character references either. */
  inRawText: boolean
  /** The source of the paragraph, heading or cell around it could hold math. */
  nearMath: boolean
  /** In a heading or a cell, which cannot go on in another line. */
  oneLine: boolean
}

export function warn(state: State, ruleId: string, reason: string, span: Span): void {
  const {start, end} = state.lines.place(span)
  // The first line is enough to find it by, and a long function would fill the screen.
  const lineEnd = span.start - start.column + 1 + state.lines.text(start.line - 1).length
  const place = {start, end: end.line === start.line ? end : state.lines.point(lineEnd)}
  state.file.message(reason, {place, ruleId, source: 'rdx-cli'})
}

export function isElement(node: Nodes | undefined): node is Element {
  return node?.type === 'mdxJsxFlowElement' || node?.type === 'mdxJsxTextElement'
}

export function tagsOf({tags}: State, node: Element): {opener: Span; closer: Span | undefined} {
  const span = spanOf(node)
  const opener = tags.byStart.get(span.start) ?? span
  return {opener, closer: opener.end === span.end ? undefined : tags.byEnd.get(span.end)}
}
