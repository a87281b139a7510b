import {type Draft, type Span, splitLines} from './draft.js'

const tabSize = 4

/** Indentation, and the markers of quotes, list items and footnotes. */
const markers = /^(?:[ \t>]|(?:[-+*]|\d{1,9}[.)])(?=[ \t])|\[\^[^\]]+\]:)*/

/** The lines of the source, and the columns of indentation that they are to lose. */
export class Lines {
  readonly #draft: Draft
  readonly #starts = [0]
  readonly #knownMarkers = new Map<number, string>()
  readonly #removed = new Map<number, Set<number>>()

  constructor(draft: Draft) {
    this.#draft = draft
    for (const {0: ending, index} of draft.source.matchAll(/\r\n?|\n/g)) {
      this.#starts.push(index + ending.length)
    }
  }

  /** The index of the line that holds an offset. */
  at(offset: number): number {
    let [low, high] = [0, this.#starts.length - 1]
    while (low < high) {
      const middle = Math.ceil((low + high) / 2)
      if (this.start(middle) <= offset) low = middle
      else high = middle - 1
    }
    return low
  }

  start(line: number): number {
    return this.#starts[line] ?? this.#draft.source.length
  }

  text(line: number): string {
    const text = this.#draft.source.slice(this.start(line), this.start(line + 1))
    return text.slice(
      0,
      text.endsWith('\r\n') ? -2 : /[\r\n]/.test(text.slice(-1)) ? -1 : undefined
    )
  }

  /** Where an offset is in its line, from 0, with tabs as Markdown counts them. */
  column(offset: number): number {
    return expandTabs(this.#draft.source.slice(this.start(this.at(offset)), offset)).length
  }

  point(offset: number) {
    const line = this.at(offset)
    return {line: line + 1, column: offset - this.start(line) + 1, offset}
  }

  place({start, end}: Span) {
    return {start: this.point(start), end: this.point(end)}
  }

  /** Whether only indentation and markers come before an offset on its line. */
  isFirst(offset: number): boolean {
    const line = this.at(offset)
    return this.start(line) + this.#markers(line).length >= offset
  }

  /** How many columns of space a line has from a column on, if its content has not begun. */
  indentation(line: number, column: number): number {
    return expandTabs(this.#markers(line))
      .slice(column)
      .search(/[^ ]|$/)
  }

  /** Takes up to `width` columns of space out of a line, from a column on. */
  outdent(line: number, column: number, width: number): void {
    const removed = this.#removed.get(line) ?? new Set()
    const end = column + Math.min(width, this.indentation(line, column))
    for (let index = column; index < end; index++) removed.add(index)
    if (removed.size > 0) this.#removed.set(line, removed)
  }

  /** Turns what `outdent` was told into edits. */
  applyOutdents(): void {
    for (const line of this.#removed.keys()) {
      const start = this.start(line)
      this.#draft.replace({start, end: start + this.#markers(line).length}, this.#outdented(line))
    }
  }

  /** A part of the source, with its later lines as `outdent` leaves them. */
  slice(span: Span): string {
    const first = this.at(span.start)
    return splitLines(this.#draft.slice(span))
      .map((text, index) => {
        const line = first + index
        return index === 0 ? text : this.#outdented(line) + text.slice(this.#markers(line).length)
      })
      .join(this.#draft.lineEnding)
  }

  /** What a new line starts with, to be in the same containers as what is at an offset. */
  prefix(offset: number): string {
    const line = this.at(offset)
    return this.#outdented(line, offset - this.start(line))
      .replace(/\[\^[^\]]{1,999}\]:\s*/g, ' '.repeat(tabSize))
      .replace(/[^\s>]/g, ' ')
  }

  /** A line ending and that prefix. */
  newLine(offset: number): string {
    return this.#draft.lineEnding + this.prefix(offset)
  }

  /** A line ending and a line that is blank in those containers. */
  blankLine(offset: number): string {
    return this.#draft.lineEnding + this.prefix(offset).trimEnd()
  }

  /** New text for the line of an offset, with its later lines in the same containers. */
  continued(text: string, offset: number): string {
    return text.replace(/(?:\r\n?|\n)(?=([\r\n])?)/g, (_, isBlank) =>
      isBlank ? this.blankLine(offset) : this.newLine(offset)
    )
  }

  #markers(line: number): string {
    const found = this.#knownMarkers.get(line) ?? markers.exec(this.text(line))?.[0] ?? ''
    this.#knownMarkers.set(line, found)
    return found
  }

  /** A tab that loses no column stays a tab, for it may be code. */
  #outdented(line: number, length = Infinity): string {
    const removed = this.#removed.get(line)
    let result = ''
    let column = 0

    for (const character of this.#markers(line).slice(0, length)) {
      const width = character === '\t' ? tabSize - (column % tabSize) : 1
      let kept = 0
      for (const end = column + width; column < end; column++) if (!removed?.has(column)) kept++
      result += kept === width ? character : ' '.repeat(kept)
    }
    return result
  }
}

function expandTabs(text: string): string {
  return text.replace(/[^\t]*\t/gy, (run) =>
    run.slice(0, -1).padEnd(Math.ceil(run.length / tabSize) * tabSize)
  )
}
