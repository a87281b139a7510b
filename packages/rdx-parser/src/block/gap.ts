/** Some line endings in a row. */
export interface Endings {
  size: number
  /** The offset of the first, if there is one. */
  start: number | undefined
  /** One of them ends a blank line that would loosen a list item. */
  hasBlankLine: boolean
}

/**
 * The line endings since the last thing that was not white space. They decide where containers end
 * and which lists are loose.
 *
 * micromark settles both by walking back over its events, and a quote's `>` stops one of its walks
 * but not the other. To give the same tree, this keeps the endings after the last `>` apart.
 */
export class Gap {
  readonly #before = noEndings()
  readonly #after = noEndings()

  get size(): number {
    return this.#before.size + this.#after.size
  }

  get start(): number | undefined {
    return this.#before.start ?? this.#after.start
  }

  get hasBlankLine(): boolean {
    return this.#before.hasBlankLine || this.#after.hasBlankLine
  }

  addEnding(offset: number, isBlank: boolean): void {
    this.#after.size++
    this.#after.start ??= offset
    this.#after.hasBlankLine ||= isBlank
  }

  addQuoteMarker(): void {
    const {size, start, hasBlankLine} = this
    this.#before.size = size
    this.#before.start = start
    this.#before.hasBlankLine = hasBlankLine
    empty(this.#after)
  }

  clear(): void {
    empty(this.#before)
    empty(this.#after)
  }

  /** Ends a container: gives the part that stays inside it, and keeps the part that comes after. */
  split(): Endings {
    const {size, start, hasBlankLine} = this.#before
    empty(this.#before)
    // The first ends the container's own last line.
    this.#after.hasBlankLine = this.#after.size > 1
    return {size, start, hasBlankLine}
  }
}

function noEndings(): Endings {
  return {size: 0, start: undefined, hasBlankLine: false}
}

function empty(endings: Endings): void {
  endings.size = 0
  endings.start = undefined
  endings.hasBlankLine = false
}
