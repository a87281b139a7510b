import type {Element, ElementContent} from 'hast'
import {h} from 'hastscript'
import {inlineForm, root} from '../html.js'
import type {Use} from '../use.js'

/** Each heading starts an item of an ordered list. A list that the author wrote stays as it is. */
export function steps(use: Use): Element {
  if (use.inline) return inlineForm(use, undefined)

  const before: ElementContent[] = []
  const items: Element[] = []
  for (const child of use.children) {
    if (child.type === 'element' && /^h[1-6]$/.test(child.tagName)) items.push(h('li'))
    const siblings = items.at(-1)?.children ?? before
    siblings.push(child)
  }
  return root(use, 'div.rdx-steps', {}, before, items.length > 0 ? h('ol', items) : undefined)
}
