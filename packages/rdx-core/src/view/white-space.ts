import type {Element, ElementContent} from 'hast'
import {whitespace} from 'hast-util-whitespace'
import {isInline} from './blocks.js'

/**
 * The children of a block component, without the line endings between blocks. They would count
 * as children, and fail to hydrate if the component puts them in a table.
 */
export function withoutLayoutSpace({children}: Element): ElementContent[] {
  const inText = (index: number) =>
    [children[index - 1], children[index + 1]].every((node) => node && isInline(node))
  return children.filter((child, index) => !whitespace(child) || inText(index))
}

/**
 * The children of a `pre`. A browser drops a line ending right after that tag, and React makes up
 * for it only when the text is the sole child.
 */
export function withFirstLineKept({children}: Element): ElementContent[] {
  const [first, ...rest] = children
  if (first?.type !== 'text' || !first.value.startsWith('\n') || rest.length === 0) return children
  return [{type: 'element', tagName: 'span', properties: {}, children: [first]}, ...rest]
}
