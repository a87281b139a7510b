// In MDX, what starts a line of a paragraph is inline all the same. In RDX, a block-level HTML tag
// or a comment there starts a block of HTML, and a component that fills the line is a block.

import type {Nodes, Paragraph} from 'mdast'
import {descendants} from '../descendants.js'
import {spanOf} from '../draft.js'
import {identify, isHtmlBlock} from '../identify.js'
import {shownAs} from '../rewrites/expression.js'
import {isElement, type State} from '../state.js'
import {codeIndent} from './indentation.js'

/** MDX makes no paragraph around these. */
export function isOnlyJsx({children}: Paragraph): boolean {
  return children.every(
    (node) => isSpace(node) || isElement(node) || node.type === 'mdxTextExpression'
  )
}

/**
 * Gives whether the paragraph ends in a block of HTML.
 *
 * @param margin The column that indented code is measured from, unless there can be none.
 */
export function layOutParagraph(
  state: State,
  paragraph: Paragraph,
  startsInHtml: boolean,
  margin: number | undefined
): boolean {
  const {draft, lines, scope} = state
  // The element around it has made it HTML, and not a tag of its own.
  if (startsInHtml && !isHtmlBlock(scope, paragraph.children[0])) {
    state.inHtml.add(paragraph)
    return true
  }

  const children = withoutLeadingComments(state, paragraph)
  const onlyJsx = isOnlyJsx(paragraph)
  const linesToJoin = new Set<number>()
  let inHtml = false
  if (children[0] && children[0] !== paragraph.children[0]) {
    const {start} = spanOf(children[0])
    startBlock(lines.at(start + draft.slice(spanOf(children[0])).search(/[^\s>]|$/)))
  }

  for (const [index, node] of children.entries()) {
    const span = spanOf(node)
    const [before, after] = [children[index - 1], children[index + 1]]
    const startsLine = !before || endsLine(state, before)
    if (startsLine && isHtmlBlock(scope, node)) inHtml = true

    if (inHtml) {
      // Text that runs over the end of the line is on both sides, and its escapes work in either.
      state.inHtml.add(node)
      const ending = node.type === 'text' ? draft.slice(span).search(/[\r\n]/) : -1
      if (ending === -1 || (endsLine(state, node) && isHtmlBlock(scope, after))) continue
      startBlock(lines.at(span.start) + 1)
      draft.insert(span.start + ending, lines.blankLine(spanOf(paragraph).start))
      inHtml = false
      continue
    }

    for (const inner of descendants(node)) {
      const {start} = spanOf(inner)
      const interrupts = isComment(state, inner) || isHtmlBlock(scope, inner)
      const isLater = lines.at(start) > lines.at(spanOf(paragraph).start)
      if (interrupts && isLater && lines.isFirst(start)) linesToJoin.add(lines.at(start))
    }

    if (!isComponent(state, node)) continue
    if (onlyJsx) {
      const neighbor = children[index - (isSpace(before) ? 2 : 1)]
      if (startsLine || !neighbor || !isComponent(state, neighbor)) continue
      draft.replace({start: spanOf(neighbor).end, end: span.start}, lines.newLine(span.start))
    } else if (startsLine && (!after || /^[ \t]*[\r\n]/.test(draft.slice(spanOf(after))))) {
      if (before?.type === 'text') linesToJoin.add(lines.at(span.start))
      else if (after?.type === 'text') linesToJoin.add(lines.at(span.end) + 1)
    }
  }

  for (const line of linesToJoin) joinAbove(state, line)
  return inHtml

  function startBlock(line: number): void {
    if (margin === undefined || lines.indentation(line, margin) < codeIndent) return
    lines.outdent(line, margin, Infinity)
  }
}

/** Comments at the start of a paragraph take the rest of their line along, so that is moved down. */
function withoutLeadingComments(state: State, {children}: Paragraph): Nodes[] {
  const {draft, lines} = state
  const count = children.findIndex((node) => !isSpace(node) && !isComment(state, node))
  const last = children.slice(0, Math.max(count, 0)).findLast((node) => isComment(state, node))
  if (!last) return count === -1 ? [] : children

  const {start, end} = spanOf(last)
  const space = /[ \t]*(?![ \t\r\n])/y
  space.lastIndex = end
  if (space.test(draft.source))
    draft.replace({start: end, end: space.lastIndex}, lines.newLine(start))
  return children.slice(count)
}

/** Puts a line at the end of the one above it. */
function joinAbove({draft, lines}: State, line: number): void {
  const above = lines.text(line - 1)
  const isBreak = /(?: {2}|(?<!\\)(?:\\\\)*\\)$/.test(above)
  const kept = (isBreak ? above.replace(/\\$/, '') : above).trimEnd()
  const start = lines.start(line - 1) + kept.length
  const end = lines.start(line) + lines.text(line).search(/[^ \t>]|$/)
  draft.replace({start, end}, isBreak ? '<br />' : ' ')
}

function endsLine({draft}: State, node: Nodes): boolean {
  const isText = node.type === 'text' || node.type === 'break'
  return isText && /[\r\n][ \t>]*$/.test(draft.slice(spanOf(node)))
}

function isSpace(node: Nodes | undefined): boolean {
  return node?.type === 'text' && !/[^ \t\r\n]/.test(node.value)
}

function isComment(state: State, node: Nodes): boolean {
  return node.type === 'mdxTextExpression' && shownAs(state, node) === 'comment'
}

function isComponent({scope}: State, node: Nodes): boolean {
  return isElement(node) && identify(scope, node).type === 'component'
}
