import type {Finding} from '../nodes.js'

/** A message costs many times its text, and nobody reads this many. */
const maxFindings = 1000

/** What is wrong in one document. Of too many, it keeps the first in the page and counts the rest. */
export class Findings {
  readonly #kept: Finding[] = []
  #dropped = 0
  #droppedError = false

  add(finding: Finding): void {
    // They come in no order, and in another with each parser.
    if (this.#kept.push(finding) > 2 * maxFindings) this.#trim()
  }

  /** In the order of the page. If some are left out, the last says so. */
  list(): Finding[] {
    this.#trim()
    const last = this.#kept.at(-1)
    if (!last || this.#dropped === 0) return this.#kept

    const reason =
      `From here on, ${this.#dropped + 1} more problems are not listed, since the limit is ` +
      `${maxFindings} messages; mend those above`
    const fatal = this.#droppedError || last.fatal
    return this.#kept.with(-1, {ruleId: 'limit-exceeded', reason, fatal, place: last.place})
  }

  #trim(): void {
    this.#kept.sort((a, b) => (a.place.start.offset ?? 0) - (b.place.start.offset ?? 0))
    for (const {fatal} of this.#kept.splice(maxFindings)) {
      this.#dropped++
      this.#droppedError ||= fatal
    }
  }
}
