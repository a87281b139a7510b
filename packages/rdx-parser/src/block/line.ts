import {codes, constants} from 'micromark-util-symbol'

const {tabSize} = constants
const {ht: tab, space} = codes

/** One line of the source, and how far it has been read. */
export class Line {
  readonly text: string
  readonly start: number = 0
  /** The offset of its line ending. */
  readonly end: number = 0
  /** Where the next line starts. It is `end` if there is none. */
  readonly next: number = 0
  /** It lacks the markers or the indentation of a container that is open. */
  lazy = false
  offset = 0
  /** The columns that are left of a tab before `offset`, which was read only in part. */
  spaces = 0
  /** The offset of the next character that is no space or tab. */
  contentStart = 0
  /** The code of that character, or 0 if the line is blank. */
  first = 0
  /** From 0, with tabs expanded. */
  #column = 0
  #contentColumn = 0

  constructor(text: string, start: number, end: number, next: number) {
    this.text = text
    this.start = this.offset = start
    this.end = end
    this.next = next
    this.#findContent()
  }

  /** How many columns of white space come next. */
  get indent(): number {
    return this.#contentColumn - this.#column
  }

  get isBlank(): boolean {
    return this.contentStart === this.end
  }

  /** Nothing is left of the document. */
  get isEnd(): boolean {
    return this.offset === this.next && this.spaces === 0
  }

  /** Reads up to `most` columns of white space, and gives how many there were. */
  skip(most: number): number {
    const width = Math.min(most, this.indent)
    const target = this.#column + width
    let column = this.#column + this.spaces

    while (column < target) column = nextColumn(column, this.text.charCodeAt(this.offset++))
    this.#column = target
    this.spaces = column - target
    return width
  }

  /** Reads the indentation, and then a marker that has no tab in it. */
  skipMarker(size: number): void {
    this.offset = this.contentStart + size
    this.#column = this.#contentColumn + size
    this.spaces = 0
    this.#findContent()
  }

  /** Matches a sticky pattern after the indentation. */
  match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.contentStart
    return pattern.exec(this.text)
  }

  copy(): Line {
    const copy = new Line(this.text, this.start, this.end, this.next)
    copy.lazy = this.lazy
    copy.offset = this.offset
    copy.spaces = this.spaces
    copy.#column = this.#column
    copy.#findContent()
    return copy
  }

  #findContent(): void {
    let index = this.offset
    let column = this.#column + this.spaces
    this.first = 0

    for (; index < this.end; index++) {
      const code = this.text.charCodeAt(index)
      if (!isSpace(code)) {
        this.first = code
        break
      }
      column = nextColumn(column, code)
    }
    this.contentStart = index
    this.#contentColumn = column
  }
}

export function isSpace(code: number): boolean {
  return code === space || code === tab
}

export function nextColumn(column: number, code: number): number {
  return code === tab ? column + tabSize - (column % tabSize) : column + 1
}

/** The offset before the spaces and tabs that end at `end`, and not before `start`. */
export function trimEnd(text: string, start: number, end: number): number {
  let index = end
  while (index > start && isSpace(text.charCodeAt(index - 1))) index--
  return index
}
