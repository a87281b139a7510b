import leven from 'leven'
import {quote} from 'remark-rdx/internal'

/** Comparing two words takes the product of their lengths, and nobody types one longer than this. */
const longestWord = 100
const mostSuggestions = 20

/** The candidate that `word` is most likely a slip for, if any is near. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  if (word.length > longestWord) return undefined
  const written = word.toLowerCase()
  let best: string | undefined
  let lowest = Number.POSITIVE_INFINITY

  for (const candidate of candidates) {
    const cost = slipCost(written, candidate.toLowerCase())
    if (cost < lowest) {
      best = candidate
      lowest = cost
    }
  }
  return best
}

/**
 * A `suggest` for one page whose candidates grow with it, as its ids do. Each word is compared with
 * all of them, so only the first few get an answer.
 */
export function createSuggester(): typeof suggest {
  let count = 0
  return (word, candidates) => (count++ < mostSuggestions ? suggest(word, candidates) : undefined)
}

export function didYouMean(suggestion: string): string {
  return `did you mean ${quote(suggestion)}?`
}

function slipCost(written: string, meant: string): number {
  // One edit in three letters; words of one or two letters are all an edit from each other.
  const allowed = Math.floor(Math.max(written.length, meant.length) / 3)

  if (Math.abs(written.length - meant.length) <= allowed) {
    const edits = leven(written, meant)
    // Two swapped letters are two edits, but one slip.
    const cost = edits === 2 && letters(written) === letters(meant) ? 1 : edits
    if (cost <= Math.min(allowed, 3)) return cost
  }

  // `warn` for `warning`, ranked after every real slip.
  if (written.length >= 3 && meant.startsWith(written)) return 3 + meant.length - written.length
  return Number.POSITIVE_INFINITY
}

function letters(word: string): string {
  return [...word].sort().join('')
}
