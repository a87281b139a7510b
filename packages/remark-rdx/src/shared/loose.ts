import type {List} from 'mdast'

/** Where a list's blank lines are makes no difference, only whether it has any. */
export function isLoose({spread, children}: List): boolean {
  return Boolean(spread) || children.some((item) => item.spread)
}
