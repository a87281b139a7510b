// HTML has rows and cells only in a table, and what a component renders is not known before it has
// run. So one that holds them is taken for their table, or their row, and checked afterwards.

import type {Element, ElementContent, Parents} from 'hast'
import {componentName, tablePartTags, words} from '../elements.js'
import type {State} from '../state.js'
import {warnOfIgnored} from './ignored.js'
import type {HtmlSource} from './parse.js'
import {closesComponent, type Scope} from './scope.js'

export const tableTags = words('colgroup table tbody tfoot thead tr')
const cell = /^t[dh]$/

/** The element that a component has to be, for the rows or cells that it starts with. */
export function tableTagFor(
  component: Element,
  around: Scope | undefined,
  source: HtmlSource
): string | undefined {
  const first = firstTag(component, source)
  if (!tablePartTags.has(first)) return undefined
  if (!around || !tableTags.has(around.tagName)) {
    return cell.test(first) || closesComponent('table', around) ? undefined : 'table'
  }
  if (around.tagName === 'tr') return undefined
  if (cell.test(first)) return 'tr'
  return first === 'tr' && (around.tagName === 'table' || !around.component) ? 'tbody' : undefined
}

/** The name of the first HTML tag, where a component that starts with a cell is a row. */
function firstTag({children}: Element, source: HtmlSource): string {
  for (const child of children) {
    if (componentName(child)) return cell.test(firstTag(child as Element, source)) ? 'tr' : ''
    const text = (child.type === 'text' ? child : source.asRaw(child))?.value.trim() ?? '?'
    if (text && !text.startsWith('<!--')) return /^<([a-z]+)[\s/>]/.exec(text)?.[1] ?? ''
  }
  return ''
}

/** Drops the rows and cells that have ended up in no table, where they could end a component. */
export function keepInTables<Node extends Parents>(
  parent: Node,
  state: State,
  inTable = false
): Node {
  const children = parent.children.flatMap((node): ElementContent | ElementContent[] => {
    if (node.type !== 'element') return node as ElementContent
    const {tagName} = node
    if (inTable || !tablePartTags.has(tagName)) {
      return keepInTables(node, state, tableTags.has(tagName))
    }

    const content = keepInTables(node, state)
    if (node.data?.rdx) return {...content, tagName: 'div'}
    warnOfIgnored(tagName, node.position, state)
    return content.children
  })
  return {...parent, children}
}
