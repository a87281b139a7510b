import type {Element, ElementContent, RootContent, Text} from 'hast'
import {h} from 'hastscript'
import type {Point} from 'unist'
import {createElement, standInProperty, words} from '../elements.js'
import {locator} from './scan.js'

// Most HTML in a page is plain: common elements, each closed in turn, with nothing for a parser to
// mend. Then the tree is just what the tags say, and parse5 takes several times as long to tell.
// Whatever has a rule of its own in the HTML standard is not plain. Cleaning comes afterwards.

const voids = words('br hr img source track wbr')
const inlines = words(`
  abbr audio bdi cite del dfn ins kbd label mark picture q rdx-mark samp span sub sup time var video
`)
/** The parser mends these when they stand inside their like. */
const unnestable = words('a b button code em i s small strong u')
const headings = words('h1 h2 h3 h4 h5 h6')
const blocks = words(`
  article aside blockquote center details div figcaption figure hr li ol p pre section summary ul
`)
const maxDepth = 64

/** A parser would change these, or count them in its own way. */
const unusual = /[\0\r\uD800-\uDFFF]/
const token = /[^&<]+|<\/([a-z][a-z\d]*)>|<([a-z][a-z\d]*)(?=[\t\n />])/iy
const attribute =
  /[\t\n ]+([a-z][\w:-]*)(?:="([^"]*)"|='([^']*)'|=([^\s"'<=>`]+))?|[\t\n ]*\/?(>)/iy
/** In a value, `&b=` is no character reference. */
const reference = /&(?![a-z\d]+=|amp;)/i

interface Builder {
  /** The open elements, after one that stands for the root. */
  open: Element[]
  positions: boolean
}

/** What hast-util-raw makes of HTML and stand-ins, if that is plain. */
export function parsePlain(
  nodes: readonly RootContent[],
  positions: boolean
): ElementContent[] | undefined {
  const root = createElement('', {})
  const builder = {open: [root], positions}
  return addAll(nodes, builder) && builder.open.length === 1 ? root.children : undefined
}

function addAll(nodes: readonly RootContent[], builder: Builder): boolean {
  for (const node of nodes) if (!add(node, builder)) return false
  return true
}

function add(node: RootContent, builder: Builder): boolean {
  const {position} = node
  if (node.type === 'raw') return addHtml(node.value, position?.start, builder)
  if (node.type === 'text') return addText(node.value, position?.start, position?.end, builder)
  if (position) return false
  if (node.type === 'comment') return current(builder).children.push({...node}) > 0
  if (node.type !== 'element' || node.properties[standInProperty] === undefined) return false

  const element = createElement(node.tagName, node.properties)
  return enter(element, builder) && addAll(node.children, builder) && builder.open.pop() === element
}

function addHtml(html: string, start: Point | undefined, builder: Builder): boolean {
  if (unusual.test(html) || (builder.positions && start?.offset === undefined)) return false
  const pointAt = start && builder.positions ? locator(html, start) : undefined

  for (let index = 0; index < html.length; ) {
    const from = pointAt?.(index)
    token.lastIndex = index
    const match = token.exec(html)
    if (!match) return false
    const [text, endName, startName] = match
    index = token.lastIndex

    if (startName) {
      const element = readStartTag(startName.toLowerCase(), html, index)
      if (!element || !enter(element, builder)) return false
      index = attribute.lastIndex
      if (from && pointAt) element.position = {start: from, end: pointAt(index)}
      if (voids.has(element.tagName)) builder.open.pop()
    } else if (endName) {
      const {tagName, properties, position} = builder.open.pop() as Element
      if (tagName !== endName.toLowerCase() || standInProperty in properties) return false
      if (position && pointAt) position.end = pointAt(index)
    } else if (!addText(text, from, pointAt?.(index), builder)) return false
  }
  return true
}

/** Reads from the end of the name, and leaves `attribute.lastIndex` at the end of the tag. */
function readStartTag(tagName: string, html: string, index: number): Element | undefined {
  let attributes: Record<string, string> | undefined
  attribute.lastIndex = index

  for (let match = attribute.exec(html); match; match = attribute.exec(html)) {
    if (match[5]) return attributes ? h(tagName, attributes) : createElement(tagName, {})
    const name = (match[1] as string).toLowerCase()
    const value = match[2] ?? match[3] ?? match[4] ?? ''
    attributes ??= {}
    if (name in attributes || reference.test(value)) return undefined
    attributes[name] = value.replaceAll('&amp;', '&')
  }
  return undefined
}

function enter(element: Element, builder: Builder): boolean {
  if (builder.open.length > maxDepth || !fits(element.tagName, builder)) return false
  current(builder).children.push(element)
  builder.open.push(element)
  return true
}

/** Whether a start tag here does nothing but open its element. */
function fits(name: string, builder: Builder): boolean {
  const {open} = builder
  if (inlines.has(name)) return true
  if (unnestable.has(name)) return open.every(({tagName}) => tagName !== name)
  if (!blocks.has(name) && !headings.has(name)) return voids.has(name)

  const parent = current(builder).tagName
  if (name === 'li' && parent !== 'ol' && parent !== 'ul') return false
  return !headings.has(parent) && open.every(({tagName}) => tagName !== 'p')
}

function addText(
  value: string,
  start: Point | undefined,
  end: Point | undefined,
  builder: Builder
): boolean {
  if (value === '') return true
  const {tagName, children} = current(builder)
  const last = children[children.length - 1]
  if (tagName === 'pre' && !last && value[0] === '\n') return false

  let text: Text
  let from = start
  if (last?.type === 'text') {
    text = last
    text.value += value
    from = last.position?.start
  } else {
    text = {type: 'text', value}
    children.push(text)
  }
  // Text that is joined from parts may know only one of its ends.
  if (builder.positions && (from || end)) text.position = {start: from as Point, end: end as Point}
  else if (text.position) delete text.position
  return true
}

function current({open}: Builder): Element {
  return open[open.length - 1] as Element
}
