import type {Element} from 'hast'
import {h} from 'hastscript'
import {root} from '../html.js'
import {flag, text, type Use} from '../use.js'

export function apiEndpoint(use: Use): Element {
  const method = text(use.props.method)?.toUpperCase()
  const path = text(use.props.path)
  return entry(use, 'div.rdx-endpoint', [
    method && h('span.rdx-method', {dataMethod: method}, method),
    path && h('code', path)
  ])
}

export function apiParam(use: Use): Element {
  const name = text(use.props.name)
  const type = text(use.props.type)
  return entry(use, 'div.rdx-param', [
    name && h('code', name),
    type && h('span.rdx-type', type),
    flag(use.props.required) && h('span.rdx-required', use.translate('Required'))
  ])
}

function entry(use: Use, selector: string, parts: Array<Element | string | false | undefined>) {
  // The spaces are for readers without the stylesheet.
  const signature = parts.flatMap((part) => (part ? [part, ' '] : []))
  if (use.inline) return root(use, 'span.rdx-inline', {}, signature, use.children)

  const head = signature.length > 0 ? h('p.rdx-signature', signature.slice(0, -1)) : undefined
  return root(use, selector, {}, head, h('div.rdx-body', use.children))
}
