import type {Element} from 'hast'
import {h} from 'hastscript'
import {inlineForm, root} from '../html.js'
import {text, type Use} from '../use.js'

export function abstract(use: Use): Element {
  const title = use.translate('Abstract')
  if (use.inline) return inlineForm(use, `${title}:`)
  return root(use, 'section.rdx-abstract', {}, h('h2', title), h('div.rdx-body', use.children))
}

export function epigraph(use: Use): Element {
  const attribution = text(use.props.attribution)
  if (use.inline) {
    return inlineForm(use, undefined, [h('q', use.children), attribution && ` — ${attribution}`])
  }

  const source = attribution && h('figcaption', `— ${attribution}`)
  return root(use, 'figure.rdx-epigraph', {}, h('blockquote', use.children), source)
}
