import type {Element, ElementContent} from 'hast'
import {h} from 'hastscript'
import {isBlank, isElement, root} from '../html.js'
import {type Renderer, text, type Use} from '../use.js'

/** @param style A statement is set in italics, a definition upright. */
export function theorem(word: string, style: 'statement' | 'definition'): Renderer {
  return (use) => {
    const label = [use.translate(word), text(use.props.number)].filter(Boolean).join(' ')
    return root(use, `div.rdx-theorem.rdx-${style}`, {}, withHead(use, label))
  }
}

export function proof(use: Use): Element {
  const content = withHead(use, use.translate('Proof'))
  const end = h('span.rdx-qed', '∎')
  const last = content.findLast((node) => !isBlank(node))
  const siblings = isElement(last, 'p') ? last.children : content
  siblings.push({type: 'text', value: ' '}, end)
  return root(use, 'div.rdx-theorem.rdx-proof', {}, content)
}

/** The content, with its head run into the first paragraph as in print. */
function withHead({children, props}: Use, label: string): ElementContent[] {
  const title = text(props.title)
  const head = h('span.rdx-theorem-head', [h('strong', label), title && ` (${title})`, '.'])
  const first = children.find((node) => !isBlank(node))
  const siblings = isElement(first, 'p') ? first.children : children
  siblings.unshift(head, {type: 'text', value: ' '})
  return children
}
