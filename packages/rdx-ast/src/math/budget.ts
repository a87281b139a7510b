/** In characters: those that were written, and those that macros add. */
const limits = {formula: 100_000, document: 2_000_000}

/**
 * Bounds the LaTeX that is read, and with it the time and the size of the trees. A formula has a
 * share of its own, so that one runaway macro leaves enough for the rest of the document.
 */
export class Budget {
  #document = 0
  #formula = 0

  startFormula(): void {
    this.#formula = 0
  }

  /** Takes that many characters, or takes none and gives the reason. */
  spend(size: number): string | undefined {
    if (this.#formula + size > limits.formula) return exceeded('formula')
    if (this.#document + size > limits.document) return exceeded('document')
    this.#formula += size
    this.#document += size
    return undefined
  }
}

function exceeded(scope: keyof typeof limits): string {
  return `With its macros, the ${scope} has more than the limit of ${limits[scope]} characters of LaTeX; split it`
}
