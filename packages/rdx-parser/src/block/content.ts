import type {Line} from './line.js'

/** A stretch of the source with nothing cut out of it. */
interface Run {
  /** Where it starts in the content. */
  index: number
  /** What is left of a tab before it, as spaces. */
  spaces: number
  start: number
  end: number
}

/** The text of a block, without its containers' markers, and the way from it back to the source. */
export class Content {
  readonly #source: string
  #runs: Run[] = []
  #length = 0
  /** The line that was added last, whose ending is still to come. */
  #open: Line | undefined

  constructor(source: string) {
    this.#source = source
  }

  /** @param line The line that the text is on, if more lines may follow. */
  static of(source: string, start: number, end: number, line?: Line): Content {
    const content = new Content(source)
    content.#add(start, end, 0)
    content.#open = line
    return content
  }

  /** Adds what is left of a line, after the ending of the one before. */
  addLine(line: Line, end: number = line.end): void {
    this.addLineEnding()
    this.#add(line.offset, end, line.spaces)
    this.#open = line
  }

  addLineEnding(): void {
    if (this.#open) this.#add(this.#open.end, this.#open.next, 0)
    this.#open = undefined
  }

  /** Whether it is one piece of the source. */
  get isWhole(): boolean {
    return this.#runs.length === 1
  }

  toString(): string {
    let text = ''
    for (const {spaces, start, end} of this.#runs) {
      if (spaces > 0) text += ' '.repeat(spaces)
      text += this.#source.slice(start, end)
    }
    return text
  }

  /** The source offset of the character at an index. */
  startOffset(index: number): number {
    const run = this.#runAt(index)
    return run.start + Math.max(0, index - run.index - run.spaces)
  }

  /** The source offset after the character before an index. */
  endOffset(index: number): number {
    const run = this.#runAt(index - 1)
    return run.start + Math.max(0, index - run.index - run.spaces)
  }

  /** Whether a space at an index is a part of a tab. */
  isTabPart(index: number): boolean {
    const run = this.#runAt(index)
    return index - run.index < run.spaces
  }

  #add(start: number, end: number, spaces: number): void {
    const last = this.#runs.at(-1)
    if (last?.end === start && spaces === 0) last.end = end
    else if (last) this.#runs.push({index: this.#length, spaces, start, end})
    // Most have one run, and a first `push` makes room for seventeen.
    else this.#runs = [{index: 0, spaces, start, end}]
    this.#length += spaces + end - start
  }

  #runAt(index: number): Run {
    const runs = this.#runs
    let low = 0
    let high = runs.length - 1
    while (low < high) {
      const middle = (low + high + 1) >> 1
      if ((runs[middle] as Run).index <= index) low = middle
      else high = middle - 1
    }
    return runs[low] as Run
  }
}

/** A text less one line ending at its end. */
export function withoutFinalEnding(text: string): string {
  const last = text.at(-1)
  if (last === '\n') return text.slice(0, text.at(-2) === '\r' ? -2 : -1)
  return last === '\r' ? text.slice(0, -1) : text
}

/** A text less one line ending at its start. */
export function withoutFirstEnding(text: string): string {
  if (text[0] === '\r') return text.slice(text[1] === '\n' ? 2 : 1)
  return text[0] === '\n' ? text.slice(1) : text
}
