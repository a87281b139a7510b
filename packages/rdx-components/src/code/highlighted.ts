import type {Element, ElementContent, Properties} from 'hast'
import {h} from 'hastscript'

/** A block of code. Its elements are new, so they can be changed. */
export interface Block {
  /** `pre`, or what a highlighter put around it. */
  outer: Element
  pre: Element
  code: Element
}

/** Makes one `pre` with a `code` of whatever a highlighter gave, with the fence's properties. */
export function adoptBlock(nodes: ElementContent[], fence: Element, source: Element): Block {
  const given = findPre(nodes)
  const code = adoptCode(given?.children ?? nodes, source)
  // It may scroll, so the keyboard has to reach it.
  const properties = merge({tabIndex: 0}, given?.properties, fence.properties)
  const pre = {...fence, properties, children: [code]}
  if (!given) return {outer: pre, pre, code}

  const around = swap(nodes, given, pre)
  return {outer: soleElement(around) ?? h('div', around), pre, code}
}

/** A `pre` cannot stand in a sentence. Its style stays, since the colours need their background. */
export function adoptInline(nodes: ElementContent[], source: Element): Element {
  const given = findPre(nodes)
  const code = adoptCode(given?.children ?? nodes, source)
  return {...code, properties: merge({style: given?.properties.style}, code.properties)}
}

function adoptCode(nodes: ElementContent[], source: Element): Element {
  const given = nodes.find((node) => node.type === 'element' && node.tagName === 'code')
  const isWhole =
    given?.type === 'element' && nodes.every((node) => node === given || isBlank(node))
  return isWhole
    ? {...source, properties: merge(given.properties, source.properties), children: given.children}
    : {...source, properties: {...source.properties}, children: nodes}
}

function findPre(nodes: ElementContent[]): Element | undefined {
  for (const node of nodes) {
    if (node.type !== 'element') continue
    const found = node.tagName === 'pre' ? node : findPre(node.children)
    if (found) return found
  }
  return undefined
}

/** Copies on the way down, since a highlighter may give the same tree again from a cache. */
function swap(nodes: ElementContent[], from: Element, to: Element): ElementContent[] {
  return nodes.map((node) => {
    if (node === from) return to
    return node.type === 'element' ? {...node, children: swap(node.children, from, to)} : node
  })
}

function soleElement(nodes: ElementContent[]): Element | undefined {
  const [first, other] = nodes.filter((node) => !isBlank(node))
  return !other && first?.type === 'element' ? first : undefined
}

function isBlank(node: ElementContent): boolean {
  if (node.type === 'element') return node.tagName === 'span' && node.children.length === 0
  return node.type !== 'text' || node.value.trim() === ''
}

/** Later properties win, and classes add up. `h` reads Shiki's `class` as `className`. */
function merge(...sources: Array<Properties | undefined>): Properties {
  const all = sources.map((source) => h('code', source ?? {}).properties)
  const className = [...new Set(all.flatMap((each) => (each.className as string[]) ?? []))]
  return Object.assign({}, ...all, className.length > 0 && {className})
}
