import type {Element} from 'hast'
import {h} from 'hastscript'
import {isBlank, root, withoutId} from '../html.js'
import {text, type Use} from '../use.js'

/** The place to which an entry of the index links. */
export function indexMark(use: Use): Element {
  return root(use, 'div.rdx-index-mark', {}, use.children)
}

export function term(use: Use): Element {
  const href = text(use.props.href)
  const words = wordsOrKey(use)
  if (!href) return root(withoutId(use), 'div.rdx-term', {}, words)
  return use.inline
    ? root(withoutId(use), 'a.rdx-term', {href}, words)
    : root(withoutId(use), 'div', {}, h('a.rdx-term', {href}, words))
}

/** A string that no catalogue has replaced. */
export function trans(use: Use): Element {
  return root(withoutId(use), 'div', {}, wordsOrKey(use))
}

function wordsOrKey({children, props}: Use) {
  return children.every(isBlank) ? text(props.id) : children
}
