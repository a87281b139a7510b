import type {Element} from 'hast'
import {fromHtml} from 'hast-util-from-html'
import {type Schema, sanitize} from 'hast-util-sanitize'
import type {VFile} from 'vfile'
import type {DiagramContext} from './renderer.js'

const gradients = ['linearGradient', 'radialGradient']

/** What Graphviz draws with. DOT can also ask for scripts, images, stylesheets, ids and classes. */
const schema: Schema = {
  tagNames: [
    ...'svg g a defs stop ellipse path polygon polyline text tspan'.split(' '),
    ...gradients
  ],
  attributes: {
    '*': `
      baselineShift cx cy d fill fillOpacity fontFamily fontSize fontStyle fontWeight fx fy
      gradientUnits offset points r rx ry stopColor stopOpacity stroke strokeDashArray strokeOpacity
      strokeWidth textAnchor textDecoration transform x x1 x2 y y1 y2
    `
      .trim()
      .split(/\s+/),
    svg: ['height', 'viewBox', 'width'],
    a: ['ariaLabel', 'href'],
    ...Object.fromEntries(gradients.map((name) => [name, ['id']]))
  },
  protocols: {href: ['http', 'https', 'mailto']},
  clobber: [],
  // A `title` holds a node's internal name, which would show as its tooltip.
  strip: ['script', 'style', 'title']
}

const paints = ['fill', 'stroke']
const drawn = new WeakMap<VFile, number>()

/** Graphviz's output, made safe to stand in a page. */
export function inlineSvg(output: string, {file, label, warn}: DiagramContext): Element {
  const tree = fromHtml(output.slice(output.indexOf('<svg')), {fragment: true})
  const parsed = tree.children[0] as Element
  for (const element of descendants(parsed)) modernize(element)
  const countLinks = (svg: Element) =>
    descendants(svg).filter(({properties}) => properties.href).length

  const svg = sanitize(parsed, schema) as Element
  if (countLinks(svg) < countLinks(parsed)) {
    warn('Removed a URL from the diagram; use a relative or an `https:` one', 'removed-html')
  }

  const elements = descendants(svg)
  const number = (drawn.get(file) ?? 0) + 1
  drawn.set(file, number)
  scopeGradients(elements, `rdx-diagram-${number}-`)
  for (const element of elements) {
    delete element.position
    if (element.tagName === 'a' && !element.properties.href) {
      Object.assign(element, {tagName: 'g', properties: {}})
    }
  }

  // An image has no parts, so the links in one would be out of a screen reader's reach.
  Object.assign(svg.properties, {role: countLinks(svg) > 0 ? 'group' : 'img', ariaLabel: label})
  // Colours were chosen for white. A drawing without any can take the page's own.
  if (elements.some(isColored)) svg.properties.className = ['rdx-paper']
  else useTextColor(svg, elements)
  return svg
}

function descendants(element: Element): Element[] {
  const children = element.children.filter((child) => child.type === 'element')
  return [element, ...children.flatMap(descendants)]
}

/** Moves what is worth keeping out of `xlink:` and `style` attributes, which are dropped. */
function modernize({properties, tagName}: Element): void {
  if (tagName === 'a') {
    properties.href = properties.xLinkHref
    properties.ariaLabel = properties.xLinkTitle
  } else if (tagName === 'stop') {
    const style = String(properties.style)
    properties.stopColor = /stop-color:([#\w]+)/.exec(style)?.[1]
    properties.stopOpacity = /stop-opacity:(\d+(?:\.\d+)?)/.exec(style)?.[1]
  }
}

/** Gives each gradient an id of our own, and drops a paint that points anywhere else. */
function scopeGradients(elements: Element[], prefix: string): void {
  const references = new Map<unknown, string>()
  for (const [index, {properties}] of elements.filter((node) => node.properties.id).entries()) {
    references.set(`url(#${properties.id})`, `url(#${prefix}${index + 1})`)
    properties.id = `${prefix}${index + 1}`
  }

  for (const {properties} of elements) {
    for (const name of paints) {
      const paint = properties[name]
      if (paint && !/^#?\w+$/.test(String(paint)))
        properties[name] = references.get(paint) ?? 'none'
    }
  }
}

function isColored({properties}: Element): boolean {
  return paints.some(
    (name) => !/^(?:black|none|transparent)$/.test(String(properties[name] ?? 'none'))
  )
}

function useTextColor(svg: Element, elements: Element[]): void {
  svg.properties.fill = 'currentColor'
  for (const {properties} of elements) {
    for (const name of paints) if (properties[name] === 'black') properties[name] = 'currentColor'
  }
}
