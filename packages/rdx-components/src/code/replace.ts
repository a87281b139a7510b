import type {Element, ElementContent, Parents} from 'hast'

/** What stands in for an element. `undefined` leaves it, and does not look inside. */
export type Replacement = ElementContent | undefined

/** A `code` element, and the `pre` that holds nothing else if it is a block. */
export interface CodeSite {
  code: Element
  pre: Element | undefined
  /** Where to report it. What a plugin made has the place of the nearest node around it. */
  place: Element['position']
}

/**
 * Replaces blocks and spans of code, which is also what math is until it is rendered. `replace` is
 * called in the order of the page, and there is a promise only if it gives one.
 */
export function replaceCode(
  tree: Parents,
  replace: (site: CodeSite) => Replacement | Promise<Replacement>
): Promise<undefined> | undefined {
  const pending: Array<Promise<void>> = []
  search(tree, undefined)
  return pending.length > 0 ? Promise.all(pending).then(() => undefined) : undefined

  function search({children}: Parents, around: CodeSite['place']): void {
    for (const [index, child] of children.entries()) {
      const place = child.position ?? around
      if (child.type !== 'element' || (child.tagName !== 'pre' && child.tagName !== 'code')) {
        if ('children' in child) search(child, place)
        continue
      }

      const site = toSite(child, place)
      const result = site && replace(site)
      const put = (node: Replacement) => {
        if (node) children[index] = node
      }
      if (result instanceof Promise) pending.push(result.then(put))
      else put(result)
    }
  }
}

function toSite(element: Element, place: CodeSite['place']): CodeSite | undefined {
  if (element.tagName === 'code') return {code: element, pre: undefined, place}
  const [code, other] = element.children
  return !other && code?.type === 'element' && code.tagName === 'code'
    ? {code, pre: element, place}
    : undefined
}
