import type {Break} from 'mdast'
import {type Range, skipSpaces} from 'remark-rdx/internal/parsing'
import {trimEnd} from '../block/line.js'
import type {InlineState} from './state.js'

/** A line ending takes the white space around it. Two spaces before it make it a break. */
export function lineEnding(state: InlineState, index: number): number {
  const {text} = state
  const start = trimEnd(text, state.plainStart, index)
  const end = endOfEnding(text, index)

  if (index - start > 1 && !text.slice(start, index).includes('\t')) {
    state.addLeaf(start, end, '', createBreak)
  } else if (start < index) {
    state.skip(start, index)
  }
  return skipIndentation(state, end)
}

export function hardBreakEscape(state: InlineState, start: number): number | undefined {
  const next = state.text[start + 1]
  if (next !== '\n' && next !== '\r') return
  const end = state.addLeaf(start, endOfEnding(state.text, start + 1), '', createBreak)
  return skipIndentation(state, end)
}

/** Adds the last plain text, less the white space at its end. */
export function finishText(state: InlineState): void {
  const {text} = state
  state.skip(trimEnd(text, state.plainStart, text.length), text.length)
}

export function endOfEnding(text: string, index: number): number {
  return index + (text.startsWith('\r\n', index) ? 2 : 1)
}

function skipIndentation(state: InlineState, start: number): number {
  const end = skipSpaces(state.text, start)
  return end > start ? state.skip(start, end) : end
}

function createBreak(position: Range): Break {
  return {type: 'break', position}
}
