import leven from 'leven'
import {quote} from './wording.js'

/** The candidate that `word` is most likely a slip for, if any is near. */
export function suggest(word: string, candidates: Iterable<string>): string | undefined {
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
