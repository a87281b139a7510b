import type {Element, ElementContent, Root} from 'hast'
import {headingRank} from 'hast-util-heading-rank'
import {SKIP, visit} from 'unist-util-visit'

interface Heading {
  element: Element
  depth: number
  text: string
  number?: string
}

/** The headings of a page, in order, but for the hidden one that labels its footnotes. */
export function findHeadings(tree: Root): Heading[] {
  const headings: Heading[] = []
  visit(tree, 'element', (element) => {
    if (element.properties.dataFootnotes !== undefined) return SKIP
    const depth = headingRank(element)
    if (!depth) return undefined

    const [first, ...rest] = element.children
    const number = first && isNumber(first) ? textOf(first) : ''
    const text = (number ? rest : element.children).map(textOf).join('')
    headings.push({element, text: text.replace(/\s+/g, ' ').trim(), depth, ...(number && {number})})
    return undefined
  })
  return headings
}

function isNumber(node: ElementContent): boolean {
  return node.type === 'element' && String(node.properties.className) === 'rdx-number'
}

function textOf(node: ElementContent): string {
  if (node.type === 'text') return node.value
  return node.type === 'element' && !isAside(node) ? node.children.map(textOf).join('') : ''
}

/** What is in a heading but not in its title: a footnote mark, an anchor, KaTeX's other copies. */
function isAside({tagName, properties}: Element): boolean {
  return (
    tagName === 'annotation' ||
    properties.dataFootnoteRef !== undefined ||
    String(properties.ariaHidden) === 'true'
  )
}
