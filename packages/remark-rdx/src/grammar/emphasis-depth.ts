/** A run of `*`, `_` or `~`. */
export interface DelimiterRun {
  marker: string
  size: number
  canOpen: boolean
  canClose: boolean
}

interface Opener {
  marker: string
  size: number
  /** The deepest nesting that has been completed since. */
  inside: number
}

/** How many delimiters it takes before `nestsTooDeep` can be true. */
export function delimitersForDepth(limit: number): number {
  return 4 * limit
}

/**
 * Whether emphasis nests far past the limit. It pairs the delimiters as CommonMark does, less its
 * rule of three. That is rough, so it leaves some room; the tree is measured exactly.
 */
export function nestsTooDeep(runs: DelimiterRun[], limit: number): boolean {
  const openers: Opener[] = []
  const counts = new Map<string, number>()
  const count = (marker: string, change: number) =>
    counts.set(marker, (counts.get(marker) ?? 0) + change)

  for (const run of runs) {
    const {marker} = run
    let {size} = run
    let inside = 0

    while (run.canClose && size > 0 && counts.get(marker)) {
      const opener = openers.at(-1) as Opener
      inside = Math.max(inside, opener.inside)
      if (opener.marker === marker) {
        const used = Math.min(size, opener.size)
        size -= used
        opener.size -= used
        inside += Math.ceil(used / 2)
        if (inside > 2 * limit) return true
      }
      if (opener.marker !== marker || opener.size === 0) count((openers.pop() as Opener).marker, -1)
    }

    const parent = openers.at(-1)
    if (parent) parent.inside = Math.max(parent.inside, inside)
    if (run.canOpen && size > 0) {
      openers.push({marker, size, inside: 0})
      count(marker, 1)
    }
  }
  return false
}
