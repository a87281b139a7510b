// Emphasis, strong emphasis and strikethrough: runs of delimiters, which are paired afterwards.

import {classifyCharacter} from 'micromark-util-classify-character'
import {constants} from 'micromark-util-symbol'
import {delimitersForDepth, limitFault, nestsTooDeep, pairRuns} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'
import type {Delimiter, Group, Piece} from './types.js'

const {characterGroupPunctuation: punctuation} = constants
const asciiClasses = Array.from({length: 128}, (_, code) => classifyCharacter(code))

/** A run of `*` or `_`. */
export function attention(state: InlineState, start: number): number {
  const {text} = state
  const end = endOfRun(text, start)
  const [before, after] = [classify(text, start - 1), classify(text, end)]
  // To micromark, a tilde beside the run is as good as a letter.
  const left = isFlanking(after, before) || text[end] === '~'
  const right = isFlanking(before, after) || text[start - 1] === '~'

  if (text[start] === '*') return addDelimiter(state, start, end, left, right)
  const canOpen = left && (before !== undefined || !right)
  return addDelimiter(state, start, end, canOpen, right && (after !== undefined || !left))
}

/** One `~`, or two. */
export function strikethrough(state: InlineState, start: number): number {
  const {text} = state
  const end = endOfRun(text, start)
  if (end - start > 2) return end
  const [before, after] = [classify(text, start - 1), classify(text, end)]
  return addDelimiter(state, start, end, isFlanking(after, before), isFlanking(before, after))
}

function endOfRun(text: string, start: number): number {
  let end = start + 1
  while (text[end] === text[start]) end++
  return end
}

/** White space, punctuation, or `undefined` for anything else. */
function classify(text: string, index: number): number | undefined {
  if (index < 0 || index >= text.length) return classifyCharacter(null)
  const code = text.charCodeAt(index)
  return code < asciiClasses.length ? asciiClasses[code] : classifyCharacter(code)
}

function isFlanking(inside: number | undefined, outside: number | undefined): boolean {
  return inside === undefined || (inside === punctuation && outside !== undefined)
}

function addDelimiter(
  state: InlineState,
  start: number,
  end: number,
  canOpen: boolean,
  canClose: boolean
): number {
  const marker = state.text.charAt(start)
  state.firstMarker ??= marker
  if (!canOpen && !canClose) return end
  state.delimiterSize += end - start
  state.hasTildes ||= marker === '~'
  return state.add({kind: 'delimiter', start, end, marker, canOpen, canClose})
}

/**
 * Groups what stands between delimiters that pair up.
 *
 * @param first A marker of the kind that is paired first, and so wins where two kinds cross. In
 *   micromark, that is the kind that comes first in a text, and strikethrough in a link or a span.
 */
export function pairDelimiters(
  state: InlineState,
  pieces: Piece[],
  first: string | undefined
): Piece[] {
  if (state.delimiterSize === 0 || !pieces.some(isDelimiter)) return pieces
  return (
    refuseIfTooDeep(state, pieces) ?? pair(state, pair(state, pieces, first === '~'), first !== '~')
  )
}

function isDelimiter(piece: Piece): piece is Delimiter {
  return piece.kind === 'delimiter'
}

function pair(state: InlineState, pieces: Piece[], tildes: boolean): Piece[] {
  return pairRuns(
    pieces,
    (piece): piece is Delimiter => piece.kind === 'delimiter' && (piece.marker === '~') === tildes,
    (opener, closer, size, inside) =>
      createSpan(opener, closer, size, pairDelimiters(state, inside, '~'))
  )
}

function createSpan(opener: Delimiter, closer: Delimiter, size: number, pieces: Piece[]): Group {
  const type = opener.marker === '~' ? 'delete' : size === 2 ? 'strong' : 'emphasis'
  return {
    kind: 'group',
    start: opener.end,
    end: closer.start,
    pieces,
    create: (children, position) => ({type, children, position})
  }
}

/** If they nest far past the limit, makes the first delimiter an error and the others text. */
function refuseIfTooDeep(state: InlineState, pieces: Piece[]): Piece[] | undefined {
  const {context} = state.document
  const {limits} = context.settings
  if (state.delimiterSize < delimitersForDepth(limits.depth)) return

  const delimiters = pieces.filter(isDelimiter)
  const runs = delimiters.map((delimiter) => ({
    ...delimiter,
    size: delimiter.end - delimiter.start
  }))
  if (!nestsTooDeep(runs, limits.depth)) return

  return pieces.map((piece): Piece => {
    if (piece.kind !== 'delimiter') return piece
    const {start, end} = piece
    const value = state.text.slice(start, end)
    if (piece !== delimiters[0]) return {kind: 'text', start, end, value}
    const error = context.error(limitFault(limits, 'depth'), state.range(start, end))
    return {kind: 'leaf', start, end, value, create: () => error}
  })
}
