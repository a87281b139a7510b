import {findLineEnd} from '../grammar/scanner.js'
import {copyPoint, type Range, type Source, type SourcePoint} from './source.js'

const nonBlank = /[^ \t\r\n]/g

/**
 * The text of a node, which lacks the list indentation and quote markers of its later lines, and
 * the way from an index in it back to the source.
 */
export class Excerpt {
  readonly text: string
  readonly #range: Range
  readonly #source: Source
  /** The line that was asked for last, as lookups mostly go forward. */
  #line = {number: 0, start: 0, end: -1}

  constructor(source: Source, text: string, range: Range) {
    this.text = text
    this.#range = range
    this.#source = source
  }

  get hasLines(): boolean {
    return this.#range.start.line !== this.#range.end.line
  }

  range(start: number, end: number): Range {
    return {start: this.point(start), end: this.point(end)}
  }

  point(index: number): SourcePoint {
    const {start, end} = this.#range
    if (index === 0) return copyPoint(start)
    if (start.line === end.line) {
      const shift = Math.min(this.text.length - index, end.offset - start.offset)
      return {line: end.line, column: end.column - shift, offset: end.offset - shift}
    }

    // Only the start of a line can be missing, so count from its end.
    const line = this.#seek(index)
    const number = start.line + line.number
    const lineEnd = number === end.line ? end.offset : this.#source.lineEnd(number)
    const lineStart = this.#source.lineStart(number)
    const offset = Math.max(lineEnd - (line.end - index), lineStart, start.offset)
    return {line: number, column: offset - lineStart + 1, offset}
  }

  /**
   * How far the line that holds `index` is indented in its container. Later lines of a value lose
   * that much, as those of a fence do.
   */
  indentation(index: number): number {
    const line = this.#seek(index)
    // The container's prefix shows in the next line that is not blank.
    nonBlank.lastIndex = line.end
    const next = nonBlank.exec(this.text)
    if (!next) return 0

    const number = this.#range.start.line + line.number
    const containerWidth = this.point(this.#seek(next.index).start).column - 1
    // Back for the rest of the tag, which a search from the top would take long to reach.
    this.#line = line
    const width = this.#source.contentStart(number) - this.#source.lineStart(number)
    return Math.max(0, width - containerWidth)
  }

  #seek(index: number): {number: number; start: number; end: number} {
    let {number, start, end} = this.#line
    if (index < start || end === -1) {
      number = start = 0
      end = findLineEnd(this.text, 0)
    }
    while (index > end) {
      number++
      start = end + (this.text.startsWith('\r\n', end) ? 2 : 1)
      end = findLineEnd(this.text, start)
    }
    this.#line = {number, start, end}
    return this.#line
  }
}

/** Takes up to `width` spaces or tabs from the start of each line but the first. */
export function dedent(text: string, width: number): string {
  if (width === 0) return text
  return text.replace(/(?<=[\r\n])[ \t]+/g, (indent) => indent.slice(width))
}
