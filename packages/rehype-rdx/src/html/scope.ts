import {blockTags, tablePartTags, words} from '../elements.js'

/** The elements around a place in the tree, innermost first. */
export interface Scope {
  tagName: string
  /** Whether this one is a component, in which case `tagName` is its likely element. */
  component: boolean
  /** How many elements of raw HTML are open, this one included. */
  htmlDepth: number
  parent: Scope | undefined
}

/** A start tag that makes a browser close an open element, unless a shield stands between. */
interface Closing {
  closes: ReadonlySet<string>
  shields: ReadonlySet<string>
}

const cells = 'caption td th'
const closing = (closes: string, shields: string): Closing => ({
  closes: words(closes),
  shields: words(shields)
})

const definition = closing('dd dt', `${cells} dl`)
const paragraph: Closing = {closes: words('p'), shields: new Set([...words(cells), ...blockTags])}
const tablePart = closing(`${cells} table`, '')
const closings = new Map<string, Closing>([
  ['a', closing('a', cells)],
  ['button', closing('button', cells)],
  ['dd', definition],
  ['dt', definition],
  ['li', closing('li', `${cells} menu ol ul`)],
  ['table', closing('table', cells)]
])

/**
 * Whether a browser that reads `<tagName>` here would close a component.
 *
 * The tree is right either way. But HTML text has no way to say "a list item in a component in a
 * list item": the second `<li>` ends the first, and the component with it.
 */
export function closesComponent(tagName: string, scope: Scope | undefined): boolean {
  if (tablePartTags.has(tagName)) return reachesOut(tablePart, scope, tablePartTags)
  const own = closings.get(tagName)
  return (
    (own !== undefined && reachesOut(own, scope)) ||
    (blockTags.has(tagName) && reachesOut(paragraph, scope))
  )
}

export function hasAncestor(scope: Scope | undefined, tagNames: readonly string[]): boolean {
  for (let open = scope; open; open = open.parent) {
    if (tagNames.includes(open.tagName)) return true
  }
  return false
}

/** @param homes What a component can be mapped to so that the tag belongs in it. */
function reachesOut(
  {closes, shields}: Closing,
  scope: Scope | undefined,
  homes?: ReadonlySet<string>
): boolean {
  let crossed = false
  for (let open = scope; open; open = open.parent) {
    if (closes.has(open.tagName)) return crossed
    if (shields.has(open.tagName)) return false
    crossed ||= open.component && !homes?.has(open.tagName)
  }
  return false
}
