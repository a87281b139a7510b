import type {Element, ElementContent, Parents, Root} from 'hast'

interface Heading {
  element: Element
  depth: number
  text: string
  number?: string
}

/** The headings of a page, in order, but for the hidden one that labels its footnotes. */
export function findHeadings(tree: Root): Heading[] {
  const headings: Heading[] = []
  eachElement(tree, (element) => {
    const {tagName} = element
    if (tagName.length === 2 && /^h[1-6]$/i.test(tagName)) headings.push(readHeading(element))
    return element.properties.dataFootnotes === undefined
  })
  return headings
}

/** Calls `enter` for each element, and goes into it unless that gives `false`. */
export function eachElement(parent: Parents, enter: (element: Element) => unknown): void {
  for (const node of parent.children) {
    const {type} = node
    if (type === 'text' || (type === 'element' && enter(node) === false)) continue
    if ((node as Partial<Element>).children) eachElement(node as Element, enter)
  }
}

function readHeading(element: Element): Heading {
  const {children, tagName} = element
  const [first] = children
  const number = first && isNumber(first) ? textOf(first) : ''
  const text = (number ? children.slice(1) : children).map(textOf).join('')
  const heading: Heading = {
    element,
    text: text.replace(/\s{2,}|[^\S ]/g, ' ').trim(),
    depth: Number(tagName[1])
  }
  if (number) heading.number = number
  return heading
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
