import {codes} from 'micromark-util-symbol'

/**
 * A state of a scanner: it takes a character, and gives the next state or how the scan ended.
 *
 * Scanners know nothing of micromark. The tokenizer feeds them its codes, and a lookahead feeds
 * them the source, so both find the same end. Any line ending comes as `lf`, any space or tab as
 * `space`, and the end of the text as `endOfText`.
 */
export type Scanner = (code: number) => Scanner | Outcome

/** `ended` takes the character that was fed last; the others give the construct up. */
export type Outcome = 'ended' | 'unfinished' | 'text'

export const endOfText = -1

export function isSpace(code: number): boolean {
  return code === codes.space || code === codes.lf
}

export interface Scan {
  outcome: Outcome
  /** The offset after the character that was fed last. */
  end: number
}

/**
 * Runs a scanner over a string.
 *
 * @param quoteDepth How many `>` start each later line. A line with fewer ends the text.
 */
export function scan(scanner: Scanner, text: string, start: number, quoteDepth = 0): Scan {
  let state: Scanner | Outcome = scanner
  let index = start

  while (typeof state === 'function') {
    const code = index < text.length ? codeAt(text, index++) : endOfText
    state = state(code)
    if (code === codes.lf && quoteDepth > 0) index = skipQuoteMarkers(text, index, quoteDepth)
  }
  return {outcome: state, end: index}
}

/** Whether a scanner has neither ended nor given up when the text is at its end. */
export function runsOut(scanner: Scanner, text: string, start: number): boolean {
  let state: Scanner | Outcome = scanner
  for (let index = start; typeof state === 'function'; index++) {
    if (index >= text.length) return true
    state = state(codeAt(text, index))
  }
  return false
}

function codeAt(text: string, index: number): number {
  const code = text.charCodeAt(index)
  if (code === codes.ht) return codes.space
  if (code === codes.cr) return text.charCodeAt(index + 1) === codes.lf ? codes.space : codes.lf
  return code
}

function skipQuoteMarkers(text: string, start: number, depth: number): number {
  let index = start
  for (let seen = 0; seen < depth; seen++) {
    index = skipSpaces(text, index)
    if (text[index++] !== '>') return text.length
  }
  return index
}

export function skipSpaces(text: string, start: number): number {
  let index = start
  while (text[index] === ' ' || text[index] === '\t') index++
  return index
}

/** Whether a line, or the text, ends at an offset. */
export function atLineEnd(text: string, index: number): boolean {
  return index >= text.length || text[index] === '\n' || text[index] === '\r'
}

const restOfLine = /[^\r\n]*/y

/** The offset at which the line that holds `index` ends. */
export function findLineEnd(text: string, index: number): number {
  restOfLine.lastIndex = index
  return restOfLine.test(text) ? restOfLine.lastIndex : text.length
}
