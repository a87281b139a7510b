import type {Element, ElementContent, RootContent} from 'hast'
import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import {variablePath, words} from '../elements.js'
import type {State} from '../state.js'
import {cleanElement} from './clean.js'
import {type HtmlSource, heldBy, isOpen, type Skeleton} from './parse.js'
import {closesComponent, type Scope} from './scope.js'

export interface Restoration {
  skeleton: Skeleton
  source: HtmlSource
  /** Whether a plugin made the HTML. */
  trusted: boolean
  state: State
  /** Deals with the HTML inside a node that was held out of the parser. */
  expand(node: ElementContent, scope: Scope | undefined): ElementContent
  /** The offsets at which the parser made an element. */
  offsets: Set<number | undefined>
}

interface Place {
  scope: Scope | undefined
  position: Position | undefined
  /** Inside a removed script or the like, of which only held nodes are kept. */
  stripped: boolean
}

/**
 * Elements whose content a browser may read as text, depending on what stands before them. An
 * attribute in there could end them: `<title><a title="</title><img onerror=…>">`.
 */
const textOnlyTags = words('desc iframe noembed noframes noscript script style textarea title xmp')

/** Cleans parsed HTML, and puts the held nodes back in place of their stand-ins. */
export function restore(
  nodes: readonly RootContent[],
  place: Place,
  job: Restoration,
  result: ElementContent[] = []
): ElementContent[] {
  const {html, schema} = job.state.settings
  const keepsComments =
    job.trusted || html === 'allow' || (html === 'sanitize' && schema.allowComments)

  for (const node of nodes) {
    const held = heldBy(node, job.skeleton)

    if (held === null) continue
    if (held && node.type === 'element' && isOpen(held, job.source)) {
      restoreMarkdown(held, node.children, place, job, result)
    } else if (held) result.push(job.expand(held, place.scope))
    else if (node.type === 'element') restoreHtml(node, place, job, result)
    else if (place.stripped) continue
    else if (node.type === 'text' || (node.type === 'comment' && keepsComments)) result.push(node)
  }
  return result
}

function restoreMarkdown(
  element: Element,
  children: ElementContent[],
  {scope, position}: Place,
  job: Restoration,
  result: ElementContent[]
): void {
  const inside: Place = {
    scope: enter(scope, element.tagName, 0),
    position: element.position ?? position,
    stripped: false
  }
  result.push({...element, children: restore(children, inside, job)})
}

function restoreHtml(
  element: Element,
  place: Place,
  job: Restoration,
  result: ElementContent[]
): void {
  const {tagName} = element
  const {state} = job
  const {children} = element.content ?? element
  const position = element.position ?? place.position
  job.offsets.add(element.position?.start.offset)

  const properties = place.stripped ? undefined : keptProperties(element, place, position, job)
  if (!properties) {
    const stripped = place.stripped || Boolean(state.settings.schema.strip?.includes(tagName))
    restore(children, {scope: place.scope, position, stripped}, job, result)
    return
  }

  const inside = {scope: enter(place.scope, tagName, 1), position, stripped: false}
  const content = restore(children, inside, job)
  const kept: Element = {...element, properties, children: content}
  result.push(kept)

  if (element.content) {
    kept.content = {type: 'root', children: content}
    kept.children = []
  } else if (!job.trusted && textOnlyTags.has(tagName)) {
    keepOnlyText(kept, result, state)
  } else if (tagName === 'a' && properties.href) {
    kept.children = content.map(withoutAutolink)
  }
}

/** GFM links the text in `<a href="/contact">ada@a.test</a>`, and the inner link would win. */
function withoutAutolink(node: ElementContent): ElementContent {
  if (node.type !== 'element' || node.tagName !== 'a' || node.children.length !== 1) return node
  const [text] = node.children
  return text?.type === 'text' && String(node.properties.href).endsWith(text.value) ? text : node
}

function keptProperties(
  element: Element,
  {scope}: Place,
  position: Position | undefined,
  {state, trusted}: Restoration
): Element['properties'] | undefined {
  if (trusted) return element.properties
  if (!closesComponent(element.tagName, scope)) return cleanElement(element, scope, position, state)

  state.warn(
    'removed-html',
    `Removed ${quote(`<${element.tagName}>`)}, which would end the component around it; put the ` +
      'component on lines of its own, and a whole list or table inside it',
    position
  )
  return undefined
}

/** Moves all but text out of `element`, to stand after it. */
function keepOnlyText(element: Element, after: ElementContent[], state: State): void {
  const {tagName, children} = element
  const allowed = state.settings.html === 'allow'
  if (allowed && tagName === 'noscript') return

  // Text in these two is written out with no escaping. In SVG, entities let it hold an end tag.
  const unescaped = tagName === 'script' || tagName === 'style'
  element.children = []

  for (const child of children) {
    if (child.type === 'text' && unescaped && !allowed) {
      const value = child.value.replaceAll('<', tagName === 'style' ? '\\3c ' : '\\x3c')
      element.children.push({...child, value})
    } else if (child.type === 'text' || (variablePath(child) && !unescaped)) {
      element.children.push(child)
    } else after.push(child)
  }
}

function enter(parent: Scope | undefined, tagName: string, levels: number): Scope {
  return {tagName, component: false, htmlDepth: (parent?.htmlDepth ?? 0) + levels, parent}
}
