// In MDX, what starts a line of a paragraph is inline all the same. In RDX, a block-level HTML tag
// or a comment there starts a block of HTML, and a component that fills the line is a block.

import type {Nodes, Paragraph} from 'mdast'
import {descendants} from '../descendants.js'
import {isMultiline, type Span, spanOf} from '../draft.js'
import {identify, isHtmlBlock} from '../identify.js'
import {shownAs} from '../rewrites/expression.js'
import {isElement, type State} from '../state.js'
import {codeIndent} from './indentation.js'

/** MDX makes no paragraph around these. */
export function isOnlyJsx({children}: Paragraph): boolean {
  return children.every((node) =>
    node.type === 'text'
      ? !/[^ \t\r\n]/.test(node.value)
      : isElement(node) || node.type === 'mdxTextExpression'
  )
}

/**
 * Gives whether the paragraph ends in a block of HTML.
 *
 * @param base The column that a line has to go back to so as not to be code, if it can be code.
 */
export function layOutParagraph(
  state: State,
  paragraph: Paragraph,
  startsInHtml: boolean,
  base: number | undefined
): boolean {
  const {draft, lines, scope} = state
  const {children} = paragraph
  const onlyJsx = isOnlyJsx(paragraph)
  // Up to its end, a paragraph that does not start with a tag is in an element that wants none.
  const allHtml = startsInHtml && !isHtmlBlock(scope, children[0])
  const joined = new Set<number>()
  let inHtml = startsInHtml

  for (const [index, node] of children.entries()) {
    const span = spanOf(node)
    const [before, after] = [children[index - 1], children[index + 1]]
    const startsLine = !before || endsLine(state, before)
    if (startsLine && isHtmlBlock(scope, node)) inHtml = true

    if (inHtml) {
      const ending = node.type === 'text' ? draft.slice(span).search(/[\r\n]/) : -1
      const isHtmlNext = endsLine(state, node) && isHtmlBlock(scope, after)
      // Text that runs over the end of the line is on both sides, and its escapes work in either.
      state.inHtml.add(node)
      if (ending === -1 || isHtmlNext || allHtml) continue
      const line = lines.at(span.start) + 1
      if (base !== undefined && lines.indentation(line, base) >= codeIndent) {
        lines.outdent(line, base, Infinity)
      }
      draft.insert(span.start + ending, lines.blankLine(spanOf(paragraph).start))
      inHtml = false
      continue
    }

    const inside = descendants(node)
    for (const [position, inner] of inside.entries()) {
      const {start} = spanOf(inner)
      if (!isComment(state, inner) && !isHtmlBlock(scope, inner)) continue
      if (position === 0 && index === 0) moveOntoOwnLine(state, node, after)
      else if (lines.isFirst(start) && start > spanOf(paragraph).start) joinAbove(start)
    }

    if (!isComponent(state, node)) continue
    if (onlyJsx) {
      const next = before?.type === 'text' ? children[index - 2] : before
      if (!startsLine && isComponent(state, next)) {
        draft.replace(
          {start: spanOf(next as Nodes).end, end: span.start},
          lines.newLine(span.start)
        )
      }
    } else if (startsLine && (!after || /^[ \t]*[\r\n]/.test(draft.slice(spanOf(after))))) {
      if (before?.type === 'text') joinAbove(span.start)
      else if (after?.type === 'text') joinAbove(lines.start(lines.at(span.end) + 1))
    }
  }
  return inHtml

  /** Puts the line of an offset at the end of the one above it. */
  function joinAbove(offset: number): void {
    const line = lines.at(offset)
    if (joined.has(line)) return
    joined.add(line)
    const above = lines.text(line - 1)
    const isBreak = /(?: {2}|(?<!\\)(?:\\\\)*\\)$/.test(above)
    const kept = isBreak ? above.replace(/\\$/, '').trimEnd() : above.trimEnd()
    const span: Span = {
      start: lines.start(line - 1) + kept.length,
      end: lines.start(line) + lines.text(line).search(/[^ \t>]|$/)
    }
    draft.replace(span, isBreak ? '<br />' : ' ')
  }
}

/** A comment at the start of a paragraph would take the rest of its line with it. */
function moveOntoOwnLine({draft, lines}: State, node: Nodes, next: Nodes | undefined): void {
  const {start, end} = spanOf(node)
  const rest = next ? draft.slice(spanOf(next)) : ''
  const space = /^[ \t]*/.exec(rest)?.[0] ?? ''
  if (!next || isMultiline(rest.charAt(space.length))) return
  draft.replace({start: end, end: end + space.length}, lines.newLine(start))
}

function endsLine({draft}: State, node: Nodes): boolean {
  const isText = node.type === 'text' || node.type === 'break'
  return isText && /[\r\n][ \t>]*$/.test(draft.slice(spanOf(node)))
}

function isComment(state: State, node: Nodes): boolean {
  return node.type === 'mdxTextExpression' && shownAs(state, node) === 'comment'
}

function isComponent({scope}: State, node: Nodes | undefined): boolean {
  return isElement(node) && identify(scope, node).type === 'component'
}
