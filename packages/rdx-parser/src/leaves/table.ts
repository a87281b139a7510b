import type {AlignType, Table, TableCell, TableRow} from 'mdast'
import {codes} from 'micromark-util-symbol'
import {rangeOf, skipSpaces} from 'remark-rdx/internal/parsing'
import {Content} from '../block/content.js'
import {type Line, trimEnd} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {startsConstruct} from './constructs.js'
import {isIndentedCode} from './indented-code.js'

const delimiterCell = /^(:?)-+(:?)$/

/** Whether the next line has to be seen to know what this one is. */
export function mayBeHead(state: BlockState, line: Line): boolean {
  const {text, contentStart, end} = line
  const isLonePipe = text[contentStart] === '|' && skipSpaces(text, contentStart + 1) === end
  return state.blocks.mayBeInTable && line.next > end && !isLonePipe
}

/** The alignment of the columns, if a line is the delimiter row of the head above it. */
export function readDelimiterRow(
  state: BlockState,
  head: Line,
  line: Line
): AlignType[] | undefined {
  const {text} = line
  if (line.lazy || line.indent > state.maxIndent) return
  if (!/[|:]/.test(text.slice(line.contentStart, line.end))) return

  const align: AlignType[] = []
  for (const {textStart, textEnd} of findCells(line)) {
    const [found, left, right] = delimiterCell.exec(text.slice(textStart, textEnd)) ?? []
    if (!found) return
    align.push(left ? (right ? 'center' : 'left') : right ? 'right' : null)
  }
  return align.length === findCells(head).length ? align : undefined
}

export function openTable(state: BlockState, head: Line, end: number, align: AlignType[]): void {
  const position = state.range(head.contentStart, end)
  const node: Table = {type: 'table', align, children: [readRow(state, head)], position}

  state.add(node)
  state.leaf = {openTo: 'all', take, close() {}}

  function take(line: Line): boolean {
    state.tableEnd = line
    if (line.lazy || line.isBlank || isIndentedCode(state, line)) return false
    if (startsConstruct(state, line, false)) return false

    node.children.push(readRow(state, line))
    rangeOf(node).end = state.context.source.point(line.end)
    return true
  }
}

function readRow(state: BlockState, line: Line): TableRow {
  const children = findCells(line).map(({start, end, textStart, textEnd}) => {
    const node: TableCell = {type: 'tableCell', children: [], position: state.range(start, end)}
    if (textEnd > textStart) {
      state.phrasing.push({node, content: Content.of(line.text, textStart, textEnd), start: 0})
    }
    return node
  })
  return {type: 'tableRow', children, position: state.range(line.contentStart, line.end)}
}

interface Cell {
  /** At the pipe before it, if there is one. */
  start: number
  end: number
  textStart: number
  textEnd: number
}

/** The last cell has the row's closing pipe too. */
function findCells({text, contentStart, end: lineEnd}: Line): Cell[] {
  const cells: Cell[] = []

  for (let start = contentStart; start < lineEnd; ) {
    const textStart = skipSpaces(text, text[start] === '|' ? start + 1 : start)
    let end = textStart
    while (end < lineEnd && text.charCodeAt(end) !== codes.verticalBar) {
      end += text.charCodeAt(end) === codes.backslash && end + 1 < lineEnd ? 2 : 1
    }

    const previous = cells.at(-1)
    if (previous && textStart === lineEnd) previous.end = lineEnd
    else cells.push({start, end, textStart, textEnd: trimEnd(text, textStart, end)})
    start = end
  }
  return cells
}
