import type {Element, ElementContent, Nodes, RootContent} from 'hast'
import type {Raw} from 'mdast-util-to-hast'
import {VFile} from 'vfile'
import {parseRaw} from '#raw'
import {
  blockTags,
  componentName,
  createElement,
  standInProperty,
  variablePath,
  words
} from '../elements.js'
import {toPieces} from './pieces.js'
import {type Markup, scan} from './scan.js'

// Only the HTML goes through the parser. Every node between its pieces waits outside, while an
// empty stand-in keeps its place. So HTML can wrap such a node, but cannot close or change it, and
// whatever else comes out of the parser is known to be the HTML's own.

/** The HTML of one container, ready for the parser. */
export interface Skeleton {
  children: ElementContent[]
  /** What the stand-ins stand for. */
  held: ElementContent[]
  markup: Markup[]
  /** How many pieces of HTML there are, and whether all have a position. */
  pieces: number
  positioned: boolean
}

export interface HtmlSource {
  asRaw(node: RootContent): Raw | undefined
  /** The nodes with unparsed HTML somewhere inside. */
  holders: ReadonlySet<Nodes>
}

// No HTML can make a comment with a null in it.
const standInComment = '\0'
const nothing = -1
const noText = new VFile('')

/** Markdown that tags reach out of, as in `text</details>` at the end of a paragraph. */
const openTags = words('blockquote li ol p ul')

export function buildSkeleton(children: readonly RootContent[], source: HtmlSource): Skeleton {
  const skeleton: Skeleton = {children: [], held: [], markup: [], pieces: 0, positioned: true}
  let afterHtml = false
  let endTags: string[] = []
  let openCode: Markup | undefined
  skeleton.children = convert(children)
  return skeleton

  function convert(siblings: readonly RootContent[]): ElementContent[] {
    const result: ElementContent[] = []

    for (const {raw, node} of toPieces(siblings, source.asRaw)) {
      if (raw) result.push(convertHtml(raw))
      else if (node.type === 'text') result.push(node)
      else {
        if (openCode) openCode.cutShort = true
        openCode = undefined
        if (!variablePath(node)) endSwallowers(result)
        else if (afterHtml) result.push(standIn('rdx-mark', nothing))
        result.push(...convertNode(node))
      }
    }
    endSwallowers(result)
    return result
  }

  function convertHtml(raw: Raw): Raw {
    afterHtml = true
    skeleton.pieces++
    if (raw.position?.start.offset === undefined) skeleton.positioned = false

    for (const markup of scan(raw)) {
      const {kind, name} = markup
      skeleton.markup.push(markup)
      if (kind === 'start' && (name === 'script' || name === 'style')) openCode ??= markup
      else if (kind === 'end' && name === openCode?.name) openCode = undefined
    }
    for (const [, name] of raw.value.matchAll(/<(select|template)\b/gi)) endTags.push(`</${name}>`)
    // Nothing ends this element, not even its end tag.
    return {...raw, value: raw.value.replace(/<(?=plaintext)/gi, '&lt;')}
  }

  /** Ends what would drop the next node: `<textarea>`, `<script>`, `<select>` and their kind. */
  function endSwallowers(result: ElementContent[]): void {
    // In a text-only element the parser skips a start tag, and takes any end tag for the right one.
    if (afterHtml) result.push(standIn('rdx-mark', nothing))
    if (endTags.length > 0) result.push({type: 'raw', value: endTags.reverse().join('')})
    afterHtml = false
    endTags = []
  }

  function convertNode(node: ElementContent): ElementContent[] {
    const index = skeleton.held.push(node) - 1
    const comment: ElementContent = {type: 'comment', value: standInComment + index}
    if (node.type !== 'element' || variablePath(node)) return [comment]

    // Either one ends an open `<svg>`, and a `div` ends an open `<p>`, as the real element would.
    const tagName = blockTags.has(node.tagName) ? 'div' : 'span'
    // A component may render a row, so it stays in a table, where only a comment can.
    if (componentName(node)) return [standIn(tagName, nothing), comment]
    if (!isOpen(node, source)) return [standIn(tagName, index)]
    return [standIn(node.tagName, index, convert(node.children))]
  }
}

/** Whether a held element went through the parser with its children, or stayed whole. */
export function isOpen(node: ElementContent, source: HtmlSource): node is Element {
  return (
    node.type === 'element' &&
    openTags.has(node.tagName) &&
    !componentName(node) &&
    source.holders.has(node)
  )
}

/** @param inTable Whether the HTML may begin with a row or a cell. */
export function parseSkeleton(skeleton: Skeleton, inTable: boolean): RootContent[] {
  // A fragment's first tag decides what it is a fragment of: after `<col>`, all text is dropped.
  const children = inTable ? skeleton.children : [standIn('span', nothing), ...skeleton.children]
  // With any file there are positions. With the real one, each call would index all its lines.
  const file = skeleton.positioned ? noText : undefined
  return parseRaw({type: 'root', children}, {file}).children
}

/** What a parsed node stands for: a held node, `null` for nothing, or `undefined` for itself. */
export function heldBy(node: RootContent, {held}: Skeleton): ElementContent | null | undefined {
  if (node.type === 'comment' && node.value.startsWith(standInComment)) {
    return held[Number(node.value.slice(standInComment.length))] ?? null
  }
  if (node.type === 'element' && standInProperty in node.properties) {
    return held[Number(node.properties[standInProperty])] ?? null
  }
  return undefined
}

function standIn(tagName: string, index: number, children?: ElementContent[]): Element {
  return createElement(tagName, {[standInProperty]: String(index)}, children)
}
