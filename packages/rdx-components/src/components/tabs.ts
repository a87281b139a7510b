import type {Element, ElementContent} from 'hast'
import {h} from 'hastscript'
import type {ChildComponent} from 'rehype-rdx'
import {classNames, inlineForm, isBlank, root} from '../html.js'
import {type Props, text, type Use} from '../use.js'

export interface Panel {
  label: string
  element: Element
}

export function tabs(use: Use): Element {
  if (use.inline) return inlineForm(use, undefined)

  const items = use.childComponents.filter(isTab)
  const panels = items.map(({props, nodes}, index): Panel => {
    const label = labelOf(props) ?? `${use.translate('Tab')} ${index + 1}`
    const [first] = nodes
    const classes = nodes.length === 1 ? classNames(first) : []
    if (classes.includes('rdx-tab')) return {label, element: first as Element}
    // The standard `<Tab>` shows its label in a sentence too. A site's own may not.
    return classes.includes('rdx-inline')
      ? {label, element: h('div.rdx-tab', nodes)}
      : panel(label, nodes)
  })

  const taken = new Set(items.flatMap(({nodes}) => nodes))
  return tabSet(use, 'div.rdx-tabs', panels, without(use.children, taken))
}

/** It stands on its own, so that it is whole in a site's own `<Tabs>`. */
export function tab(use: Use): Element {
  const label = labelOf(use.props)
  if (use.inline) return inlineForm(use, label && h('span.rdx-label', `${label}:`))
  return root(use, 'div.rdx-tab', {}, label && h('p.rdx-label', label), body(use.children))
}

export function panel(label: string, content: ElementContent[]): Panel {
  return {label, element: h('div.rdx-tab', h('p.rdx-label', label), body(content))}
}

/**
 * Labelled panels, one below another, under a hidden tab list. The script shows the list, and adds
 * the ids: only it can see every document that a page holds.
 *
 * @param rest What belongs to no panel. It comes first.
 */
export function tabSet(
  use: Use,
  selector: string,
  panels: Panel[],
  rest: ElementContent[]
): Element {
  const buttons = panels.map(({label}) => h('button', {type: 'button', role: 'tab'}, label))
  const list = h('div.rdx-tab-list', {role: 'tablist', hidden: true}, buttons)
  const elements = panels.map(({element}) => element)
  return root(use, selector, {}, rest, panels.length > 0 ? list : undefined, elements)
}

function body(content: ElementContent[]): Element {
  return h('div.rdx-body', content)
}

function isTab({name, nodes, props}: ChildComponent): boolean {
  if (nodes.length === 0 || props.target === 'print') return false
  return name === 'Tab' || name === 'TabItem' || 'label' in props
}

function labelOf(props: Props): string | undefined {
  return text(props.label) ?? text(props.title) ?? text(props.value)
}

/** `nodes` less those taken, and less the elements that held nothing else. */
function without(nodes: ElementContent[], taken: Set<ElementContent>): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (taken.has(node)) return []
    if (node.type !== 'element' || node.children.every(isBlank)) return [node]
    const children = without(node.children, taken)
    return children.every(isBlank) ? [] : [{...node, children}]
  })
}
