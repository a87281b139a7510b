interface Ending {
  offset: number
  /** It ends a blank line that would loosen a list item. */
  blank: boolean
}

/**
 * The line endings since the last thing that was not white space. They decide where containers end
 * and which lists are loose.
 *
 * micromark settles both by walking back over its events, and a quote's `>` stops one of its walks
 * but not the other. To give the same tree, this remembers where the last `>` stood.
 */
export class Gap {
  #endings: Ending[] = []
  /** How many of the endings came before a `>`. */
  #beforeMarker = 0

  get size(): number {
    return this.#endings.length
  }

  get start(): number | undefined {
    return this.#endings[0]?.offset
  }

  get hasBlankLine(): boolean {
    return this.#endings.some((ending) => ending.blank)
  }

  addEnding(offset: number, blank: boolean): void {
    this.#endings.push({offset, blank})
  }

  addQuoteMarker(): void {
    this.#beforeMarker = this.#endings.length
  }

  clear(): void {
    if (this.#endings.length > 0) this.#endings = []
    this.#beforeMarker = 0
  }

  /** Ends a container: gives the part that stays inside it, and keeps the part that comes after. */
  split(): Gap {
    const inside = new Gap()
    if (this.#beforeMarker > 0) inside.#endings = this.#endings.splice(0, this.#beforeMarker)
    this.#beforeMarker = 0

    const [first, second] = this.#endings
    if (first) first.blank = false
    if (second) second.blank = true
    return inside
  }
}
