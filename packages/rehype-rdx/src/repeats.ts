// A few characters can stand for many: a variable, a reference to a definition, the cells that a
// short row leaves out. Without a limit, the HTML could grow as the square of the page.

import type {Table} from 'mdast'
import type {RdxValue} from 'remark-rdx'
import type {Position} from 'unist'
import type {State} from './state.js'

/** In characters, for one page. */
export const maxRepeated = 10_000_000

/** Counts `size` toward the limit. The first thing past it is an error, and none is allowed after. */
export function mayRepeat(size: number, place: Position | undefined, state: State): boolean {
  const {repeats} = state
  if (repeats.size > maxRepeated) return false
  repeats.size += size
  if (repeats.size <= maxRepeated) return true

  repeats.error = state.fail(
    'limit-exceeded',
    'Variables, references and the cells that rows leave out stand for more than the limit of ' +
      '10,000,000 characters, so from here on they are not filled in; use fewer, or split the page',
    place
  )
  return false
}

/** A list or a map takes more memory than its text. */
export function sizeOfValue(value: RdxValue): number {
  return typeof value === 'object' ? 4 * JSON.stringify(value).length : String(value).length
}

/** An empty cell counts as 40 characters, for the same reason. */
export function sizeOfMissingCells({align, children}: Table): number {
  const columns = align?.length ?? 0
  let missing = 0
  // A plugin, or a stream, may put other nodes among the rows.
  for (const row of children) {
    if (row.type === 'tableRow') missing += Math.max(0, columns - row.children.length)
  }
  return 40 * missing
}
