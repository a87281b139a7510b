// Components whose content a transform has made. Without content they render nothing.

import type {Element} from 'hast'
import {h} from 'hastscript'
import {inlineForm, isBlank, root} from '../html.js'
import type {Renderer, Use} from '../use.js'

export const tableOfContents = list((use) => {
  const title = use.translate('Contents')
  return root(use, 'nav.rdx-contents', {ariaLabel: title}, h('p.rdx-title', title), use.children)
})

export const bibliography = list((use) => {
  const heading = use.props.heading === false ? undefined : h('h2', use.translate('References'))
  return root(use, 'section.rdx-bibliography', {}, heading, use.children)
})

export function generatedList(className: string): Renderer {
  return list((use) => root(use, `div.${className}`, {}, use.children))
}

function list(render: (use: Use) => Element): Renderer {
  return (use) => {
    if (use.children.every(isBlank)) return undefined
    return use.inline ? inlineForm(use, undefined) : render(use)
  }
}
