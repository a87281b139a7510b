import type {Element} from 'hast'
import type {Heading, Nodes, Root, RootContent} from 'mdast'
import {createVariableReader} from 'rehype-rdx/internal'
import {isComponent} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {VariablesOption} from './shared/options.js'
import {setProp} from './tree/component.js'
import {type NamedHeading, nameHeadings} from './tree/heading.js'
import {lacks} from './tree/inventory.js'
import {setProperties, text, textElement} from './tree/nodes.js'
import {kindOf} from './tree/numbered.js'
import {walk} from './tree/walk.js'

export interface NumberingOptions extends VariablesOption {
  /**
   * Number the headings too, as in 2.1, but for the page's title and those inside other blocks.
   *
   * @default false
   */
  sections?: boolean | undefined
  /**
   * Start each counter again in each chapter, as in Figure 2.1. The chapters are the shallowest
   * headings below the page's title.
   *
   * @default false
   */
  perChapter?: boolean | undefined
}

/**
 * Numbers figures, tables, listings, theorems and labelled equations. A component gets its number as
 * the prop `number`.
 */
export function remarkNumbering(options?: NumberingOptions | null): Transformer<Root> {
  const {sections, perChapter, variables} = options ?? {}

  return (tree, file) => {
    if (!sections && lacks(tree, 'numbered')) return
    if (sections) nameHeadings(tree, createVariableReader(variables, file))
    const sectionNumbers =
      sections || perChapter ? numberSections(tree) : new Map<Nodes, number[]>()
    const counts = new Map<string, number>()
    let chapter = ''

    walk(tree, (node) => {
      const section = sectionNumbers.get(node)
      if (section && sections) showSectionNumber(node as NamedHeading, section.join('.'))
      if (section?.length === 1 && perChapter) {
        chapter = `${section[0]}.`
        counts.clear()
      }

      const counter = kindOf(node)?.counter
      if (!counter) return
      counts.set(counter, (counts.get(counter) ?? 0) + 1)
      showNumber(node, `${chapter}${counts.get(counter)}`)
    })
  }
}

function numberSections({children}: Root): Map<Nodes, number[]> {
  const headings = children.filter((node: RootContent): node is Heading => node.type === 'heading')
  const hasTitle = headings.findLastIndex(({depth}) => depth === 1) === 0
  const numbers = new Map<Nodes, number[]>()
  // A heading that skips a level is still only one below its parent.
  const open: Array<{depth: number; count: number}> = []

  for (const heading of headings.slice(hasTitle ? 1 : 0)) {
    let before = 0
    while ((open.at(-1)?.depth ?? 0) >= heading.depth) before = open.pop()?.count ?? 0
    open.push({depth: heading.depth, count: before + 1})
    numbers.set(
      heading,
      open.map(({count}) => count)
    )
  }
  return numbers
}

function showSectionNumber(heading: NamedHeading, number: string): void {
  heading.data.rdx.number = number
  heading.children.unshift(textElement('span', {className: ['rdx-number']}, number), text(' '))
}

function showNumber(node: Nodes, number: string): void {
  node.data = {...node.data, rdxNumber: number}
  if (isComponent(node)) setProp(node, 'number', number)
  if (node.type === 'code') setProperties(node, {dataNumber: number})
  if (node.type !== 'math') return

  // The id and the number stand outside the `pre`, which math renderers replace.
  const formula = element('pre', {}, node.data.hChildren ?? [])
  const tag = element('span', {className: ['rdx-equation-number']}, [
    {type: 'text', value: `(${number})`}
  ])
  node.data = {...node.data, hName: 'div', hChildren: [formula, tag]}
  setProperties(node, {className: ['rdx-equation']})
}

function element(
  tagName: string,
  properties: Element['properties'],
  children: Element['children']
): Element {
  return {type: 'element', tagName, properties, children}
}
