import type {Element, ElementContent, Properties} from 'hast'
import {type Child, h} from 'hastscript'
import {text, type Use} from './use.js'

/**
 * A component's outermost element, with its name, `id`, `class` and `target`. In a sentence it is
 * a `span`, unless it is a link.
 */
export function root(
  use: Use,
  selector: string,
  properties: Properties,
  ...children: Child[]
): Element {
  const {element, props} = use
  const {target} = props
  // What a plugin has put on the node stays. The props do not: they are rendered instead.
  const added = Object.entries(element.properties).filter(([name]) => !name.startsWith('dataRdx'))
  const node = h(selector, {...Object.fromEntries(added), dataRdx: use.name}, ...children)
  const classes = [
    ...classNames(node),
    ...(target === 'web' || target === 'print' ? [`rdx-${target}-only`] : []),
    ...(text(props.class)?.trim().split(/\s+/) ?? [])
  ]

  const id = text(props.id)
  if (id) node.properties.id = id
  if (classes.length > 0) node.properties.className = classes
  Object.assign(node.properties, properties)
  if (use.inline && node.tagName !== 'a') node.tagName = 'span'
  if (element.position) node.position = element.position
  return node
}

/** A block component as it shows in a sentence, where HTML allows no block. */
export function inlineForm(use: Use, label: Child, content: Child = use.children): Element {
  return root(use, 'span.rdx-inline', {}, label ? [h('strong', {}, label), ' '] : [], content)
}

/** For a component whose `id` names something else, such as a glossary entry or a video. */
export function withoutId(use: Use): Use {
  const {id: _, ...props} = use.props
  return {...use, props}
}

/** Shows, in the page, why one item is missing. */
export function fault(use: Use, ruleId: string, reason: string): Element {
  return h(use.inline ? 'span' : 'div', {dataRdxError: ruleId}, reason)
}

export function isElement(node: ElementContent | undefined, tagName: string): node is Element {
  return node?.type === 'element' && node.tagName === tagName
}

export function isBlank(node: ElementContent): boolean {
  return node.type === 'comment' || (node.type === 'text' && node.value.trim() === '')
}

export function classNames(node: ElementContent | undefined): string[] {
  const className = node?.type === 'element' ? node.properties.className : undefined
  return Array.isArray(className) ? className.map(String) : []
}
