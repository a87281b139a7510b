import type {RootContent} from 'hast'
import {words} from '../elements.js'
import {heldBy, parseSkeleton, type Skeleton} from './parse.js'
import type {Markup} from './scan.js'

const maxDepth = 256
// The parser's time grows with the square of the depth, so it is not started on such a page. The
// margin is for tags that are left open but that something else closes.
const maxOpenTags = 16 * maxDepth
// It also grows with the square of a tag's attributes, and of the nodes that it has to move.
const maxAttributes = 1000
const maxTags = 100_000

const tooDeep = `HTML nests deeper than the limit of ${maxDepth} levels; close the open elements`
const tooWide = 'An HTML tag has more than the limit of 1,000 attributes; remove some'
const tooLong =
  'HTML has more than the limit of 100,000 tags, with those that are left open counted again in ' +
  'each block; close them, or split the page'

/** Elements that need no end tag. */
const selfEnding = words(`
  area base br col colgroup dd dt embed hr img input li link meta option p rp rt source tbody td
  tfoot th thead tr track wbr
`)
/** While one of these is open, the parser makes it again in each new block. */
const formatting = words('b big code em font i s small strike strong tt u')

/**
 * Parses a skeleton, or says which limit it is past: the parser's own, or that of the walks that
 * follow, ours and others'.
 *
 * @param depth How many elements of raw HTML are open around it.
 */
export function parseWithinLimits(
  skeleton: Skeleton,
  inTable: boolean,
  depth: number
): RootContent[] | string {
  const excess = findExcess(skeleton.markup, skeleton.held.length)
  if (excess) return excess

  try {
    const nodes = parseSkeleton(skeleton, inTable)
    return fits(nodes, maxDepth - depth, skeleton) ? nodes : tooDeep
  } catch (error) {
    // The counts are rough, and hast-util-raw recurses. Firefox has its own name for this.
    if (error instanceof RangeError || (error as Error).name === 'InternalError') return tooDeep
    throw error
  }
}

function findExcess(markup: readonly Markup[], blocks: number): string | undefined {
  const openByName = new Map<string, number>()
  let open = 0
  let openFormatting = 0
  let tags = markup.length

  for (const {kind, name, selfClosing, attributes} of markup) {
    if (attributes > maxAttributes) return tooWide
    // A few are open in any page.
    tags += Math.max(0, openFormatting - 3)
    // Only in SVG and MathML does `/>` close an element.
    if (
      selfEnding.has(name) ||
      (selfClosing && (openByName.get('svg') || openByName.get('math')))
    ) {
      continue
    }

    const count = openByName.get(name) ?? 0
    const step = kind === 'start' ? 1 : kind === 'end' && count > 0 ? -1 : 0
    openByName.set(name, count + step)
    open += step
    if (formatting.has(name)) openFormatting += step
    if (open > maxOpenTags) return tooDeep
  }
  tags += blocks * Math.max(0, openFormatting - 3)
  return tags <= maxTags ? undefined : openFormatting > maxDepth ? tooDeep : tooLong
}

function fits(nodes: readonly RootContent[], room: number, skeleton: Skeleton): boolean {
  return nodes.every((node) => {
    if (node.type !== 'element') return true
    const left = heldBy(node, skeleton) === undefined ? room - 1 : room
    return left >= 0 && fits((node.content ?? node).children, left, skeleton)
  })
}
