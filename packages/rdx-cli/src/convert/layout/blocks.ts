// To MDX, a lowercase tag is an element around Markdown. To RDX it starts a block of HTML, which
// takes every line up to a blank one. This adds the blank lines, and takes away the indentation,
// that it takes for the blocks to be the same.

import type {Nodes, Parents} from 'mdast'
import {spanOf} from '../draft.js'
import {identify, isHtmlBlock} from '../identify.js'
import {isElement, type State} from '../state.js'
import {codeIndent, contentColumn, outdent, outdentLaterLines} from './indentation.js'
import {isOnlyJsx, layOutParagraph} from './paragraph.js'
import {findRows, type Piece, type Row, spanOfRow} from './rows.js'

/** How RDX reads a row. A `closed` one, such as a comment, needs no blank line to end it. */
type Reading = 'tags' | 'html' | 'closed' | 'inline' | 'markdown' | 'blank'

export function layOut(state: State): void {
  layOutContainer(state, state.tree, 0, false)
  state.lines.applyOutdents()
}

/** @param base The column where the container's content starts. */
function layOutContainer(state: State, container: Parents, base: number, inComponent: boolean) {
  const {draft, lines} = state
  const isTight = container.type === 'listItem' && !container.spread
  let previous: Piece | undefined
  let above = 'blank' as Reading
  /** How far the last row outside a component was moved to the left. */
  let shift = 0

  for (const row of findRows(state, container.children, inComponent)) {
    const [first] = row
    const {node} = first
    const line = lines.at(first.start)
    const sharesLine = previous !== undefined && lines.at(previous.end - 1) === line
    if (!sharesLine && /^[\s>]*$/.test(lines.text(line - 1))) above = 'blank'

    // Blank lines around an image would put every item of a tight list in a paragraph.
    const staysInText =
      isTight && above === 'markdown' && previous?.node.type === 'paragraph' && isImage(row)
    const reading: Reading = staysInText ? 'markdown' : readRow(state, row, above === 'html')
    const goesOn = above === 'html' && reading === 'html'
    const blocks: Nodes[] = node.type === 'list' ? node.children : [node]

    if (!sharesLine) {
      const depth = blocks.reduce((most, block) => Math.max(most, depthOf(block, first)), 0)
      // What follows a row that has moved must move too, or it could fall into a list item there.
      if (!first.inComponent && !goesOn) shift = depth >= codeIndent || shift > 0 ? depth : 0
    }
    for (const block of blocks) {
      const span = block === node ? spanOfRow(row) : spanOf(block)
      const width = Math.min(shift, depthOf(block, first))
      if (!sharesLine) outdent(state, span, base, width)
      if (!first.inComponent) outdentLaterLines(state, block, base, width)
      if (['listItem', 'blockquote', 'footnoteDefinition'].includes(block.type)) {
        const column = contentColumn(state, block, base)
        layOutContainer(state, block as Parents, column, first.inComponent)
      }
    }

    const blank = needsBlankLine(above, reading) ? lines.blankLine(first.start) : ''
    if (previous && sharesLine) {
      draft.replace({start: previous.end, end: first.start}, blank + lines.newLine(first.start))
    } else if (blank) {
      draft.insert(lines.start(line - 1) + lines.text(line - 1).length, blank)
    }

    above = reading
    if (node.type === 'paragraph') {
      const margin = first.inComponent ? undefined : base
      above = layOutParagraph(state, node, reading === 'html', margin) ? 'html' : 'markdown'
    } else if (first.kind !== 'markdown') {
      markRow(state, row, reading, goesOn)
    }
    previous = row.at(-1)
  }

  function depthOf(block: Nodes, piece: Piece): number {
    const start = block === piece.node ? piece.start : spanOf(block).start
    return lines.indentation(lines.at(start), base)
  }
}

/** @param afterHtml The line above it is in a block of HTML. */
function readRow(state: State, row: Row, afterHtml: boolean): Reading {
  const pieces = row.filter(({kind}) => kind !== 'nothing')
  const [first] = pieces
  if (!first) return 'blank'
  const {kind, node, parent} = first

  if (pieces.every((piece) => piece.kind === 'component')) return 'tags'
  if (kind === 'comment' || kind === 'raw') return 'closed'
  if (kind === 'html') {
    return afterHtml || pieces.length === 1 || isHtmlBlock(state.scope, node) ? 'html' : 'inline'
  }

  // These cannot hold the paragraph that blank lines would make.
  if (afterHtml && /^(?:p|h[1-6]|summary)$/.test(parent?.name ?? '')) {
    if (kind === 'text' || node.type === 'paragraph') return 'html'
  }
  if (node.type !== 'paragraph') return kind === 'markdown' ? 'markdown' : 'inline'

  const [head] = node.children
  const isHtml = isElement(head) && identify(state.scope, head).type === 'html'
  const goesOn = afterHtml && isHtml && isOnlyJsx(node)
  return goesOn || isHtmlBlock(state.scope, head) ? 'html' : 'markdown'
}

function isImage([{node}, ...others]: Row): boolean {
  return others.length === 0 && isElement(node) && (node.name === 'img' || node.name === 'br')
}

function needsBlankLine(above: Reading, below: Reading): boolean {
  if (above === 'blank' || below === 'blank' || below === 'tags') return false
  if (above === 'html') return below !== 'html'
  if (above === 'tags' || above === 'closed' || below === 'closed') return false
  return above !== 'markdown' || below !== 'markdown'
}

function markRow(state: State, row: Row, reading: Reading, goesOn: boolean): void {
  for (const {node, kind, start} of row) {
    // An element's mark would go for its children as well, so only what has none gets one.
    if (kind === 'raw' || (reading === 'html' && !isElement(node))) state.inHtml.add(node)
    if (start === spanOf(node).start) state.rows.set(node, {...spanOfRow(row), goesOn})
  }
}
