import type {RootContent} from 'hast'
import {words} from '../elements.js'
import {heldBy, parseSkeleton, type Skeleton} from './parse.js'

export const maxHtmlDepth = 256

// The parser's time grows with the square of the depth, so it is not started on such a page. The
// margin is for tags that are left open but that something else closes.
const maxOpenTags = 16 * maxHtmlDepth

/** Elements that need no end tag. */
const selfEnding = words(`
  area base br col colgroup dd dt embed hr img input li link meta option p rp rt source tbody td
  tfoot th thead tr track wbr
`)

/**
 * Parses a skeleton, unless its HTML nests too deep for the walks that follow, ours and others'.
 *
 * @param depth How many elements of raw HTML are open around it.
 */
export function parseWithinDepth(
  skeleton: Skeleton,
  inTable: boolean,
  depth: number
): RootContent[] | undefined {
  let open = 0
  for (const {kind, name, selfClosing} of skeleton.markup) {
    if (selfClosing || selfEnding.has(name)) continue
    if (kind === 'end' && open > 0) open--
    if (kind === 'start' && ++open > maxOpenTags) return undefined
  }

  try {
    const nodes = parseSkeleton(skeleton, inTable)
    return fits(nodes, maxHtmlDepth - depth, skeleton) ? nodes : undefined
  } catch (error) {
    // The count above is rough, and hast-util-raw recurses. Firefox has its own name for this.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return undefined
    throw error
  }
}

function fits(nodes: readonly RootContent[], room: number, skeleton: Skeleton): boolean {
  return nodes.every((node) => {
    if (node.type !== 'element') return true
    const left = heldBy(node, skeleton) === undefined ? room - 1 : room
    return left >= 0 && fits((node.content ?? node).children, left, skeleton)
  })
}
