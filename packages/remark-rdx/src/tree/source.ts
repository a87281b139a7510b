import type {Point, Position} from 'unist'

/** A point of a parsed node, which always has its offset. */
export interface SourcePoint extends Point {
  offset: number
}

export interface Range extends Position {
  start: SourcePoint
  end: SourcePoint
}

export function rangeOf(node: {position?: Position | undefined}): Range {
  return node.position as Range
}

/** From the start of one node to the end of another. */
export function spanning(
  first: {position?: Position | undefined},
  last: {position?: Position | undefined}
): Range {
  return {start: copyPoint(rangeOf(first).start), end: copyPoint(rangeOf(last).end)}
}

export function copyPoint({line, column, offset}: SourcePoint): SourcePoint {
  return {line, column, offset}
}

/** A document's text, and the way between its offsets and its lines. */
export class Source {
  readonly text: string
  #lineStarts: number[] | undefined
  /** The index of the line that was asked for last, as the next one is mostly near. */
  #last = 0

  constructor(text: string) {
    this.text = text
  }

  slice({start, end}: Range): string {
    return this.text.slice(start.offset, end.offset)
  }

  point(offset: number): SourcePoint {
    const starts = this.#starts()
    let low = this.#last
    let high = low + 2
    if ((starts[low] as number) > offset) low = 0
    if (high >= starts.length || (starts[high] as number) <= offset) high = starts.length - 1

    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((starts[middle] as number) <= offset) low = middle
      else high = middle - 1
    }
    this.#last = low
    return {line: low + 1, column: offset - (starts[low] as number) + 1, offset}
  }

  range(start: number, end: number): Range {
    return {start: this.point(start), end: this.point(end)}
  }

  get lineCount(): number {
    return this.#starts().length
  }

  lineStart(line: number): number {
    return this.#starts()[line - 1] ?? this.text.length
  }

  /** The offset of a line's ending. */
  lineEnd(line: number): number {
    const next = this.#starts()[line]
    if (next === undefined) return this.text.length
    return next - (this.text[next - 1] === '\n' && this.text[next - 2] === '\r' ? 2 : 1)
  }

  /** The offset of what a line holds after its indentation and quote markers. */
  contentStart(line: number): number {
    let offset = this.lineStart(line)
    while (/[ \t>]/.test(this.text.charAt(offset))) offset++
    return offset
  }

  #starts(): number[] {
    this.#lineStarts ??= findLineStarts(this.text)
    return this.#lineStarts
  }
}

const lineEnding = /\r\n?|\n/g

function findLineStarts(text: string): number[] {
  const starts = [0]
  if (text.includes('\r')) while (lineEnding.test(text)) starts.push(lineEnding.lastIndex)
  else
    for (let end = text.indexOf('\n'); end !== -1; end = text.indexOf('\n', end + 1))
      starts.push(end + 1)
  return starts
}
