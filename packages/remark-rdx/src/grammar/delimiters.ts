/** A run of `*`, `_` or `~`. It shrinks as it is paired. */
export interface Run {
  marker: string
  start: number
  end: number
  canOpen: boolean
  canClose: boolean
}

/**
 * Pairs the runs among some items as micromark does, but in linear time.
 *
 * @param join Makes one item of what stands between two runs, which have just lost `size` each.
 */
export function pairRuns<Item, Delimiter extends Item & Run>(
  items: Item[],
  isRun: (item: Item) => item is Delimiter,
  join: (opener: Delimiter, closer: Delimiter, size: number, inside: Item[]) => Item
): Item[] {
  const result: Item[] = []
  /** The indices in `result` of the runs that can still open. */
  const openers: number[] = []
  /** For each sort of closer, how many of the openers have been tried in vain. */
  const tried: number[] = []

  for (const item of items) {
    if (isRun(item)) {
      while (item.canClose && sizeOf(item) > 0 && close(item));
      if (sizeOf(item) === 0) continue
      if (item.canOpen) openers.push(result.length)
    }
    result.push(item)
  }
  return result

  function close(closer: Delimiter): boolean {
    const sort = (closer.marker === '_' ? 6 : 0) + (closer.canOpen ? 3 : 0) + (sizeOf(closer) % 3)

    for (let place = openers.length - 1; place >= (tried[sort] ?? 0); place--) {
      const index = openers[place] as number
      const opener = result[index] as Delimiter
      if (!matches(opener, closer)) continue

      const size = Math.min(2, sizeOf(opener), sizeOf(closer))
      opener.end -= size
      closer.start += size
      const span = join(opener, closer, size, result.splice(index + 1))
      const isUsedUp = sizeOf(opener) === 0
      if (isUsedUp) result.pop()
      result.push(span)
      openers.length = isUsedUp ? place : place + 1
      tried.forEach((count, key) => {
        tried[key] = Math.min(count, place)
      })
      return true
    }
    tried[sort] = openers.length
    return false
  }
}

function sizeOf({start, end}: Run): number {
  return end - start
}

function matches(opener: Run, closer: Run): boolean {
  if (opener.marker !== closer.marker) return false
  const [openerSize, closerSize] = [sizeOf(opener), sizeOf(closer)]
  if (closer.marker === '~') return openerSize === closerSize
  // CommonMark's rule of three, which micromark applies to what is left of the runs.
  const isAmbiguous = opener.canClose || closer.canOpen
  return !isAmbiguous || closerSize % 3 === 0 || (openerSize + closerSize) % 3 !== 0
}
