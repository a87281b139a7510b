import type {Element} from 'hast'
import {h} from 'hastscript'
import {inlineForm, root} from '../html.js'
import {flag, text, type Use} from '../use.js'

export function accordion(use: Use): Element {
  // Many sites write one section as `<Accordion title="…">`, with no items.
  if (text(use.props.title)) return accordionItem(use)
  return root(use, use.inline ? 'span' : 'div.rdx-accordion', {}, use.children)
}

export function accordionItem(use: Use): Element {
  const {props} = use
  const title = text(props.title) ?? text(props.label) ?? use.translate('Details')
  if (use.inline) return inlineForm(use, `${title}:`)

  return root(
    use,
    'details.rdx-accordion-item',
    flag(props.defaultOpen) ? {open: true} : {},
    h('summary.rdx-title', title),
    h('div.rdx-body', use.children)
  )
}
