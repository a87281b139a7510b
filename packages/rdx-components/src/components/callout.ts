import {h} from 'hastscript'
import {inlineForm, root} from '../html.js'
import {flag, type Renderer, text} from '../use.js'

/** @param kind The default title, in English. */
export function callout(kind: string): Renderer {
  const classes = `.rdx-callout.rdx-${kind.toLowerCase()}`

  return (use) => {
    const title = text(use.props.title) ?? use.translate(kind)
    if (use.inline) return inlineForm(use, `${title}:`)

    const body = h('div.rdx-body', use.children)
    // An `aside` would be a landmark, and a page may have dozens of callouts.
    return flag(use.props.collapsible)
      ? root(use, `details${classes}`, {}, h('summary.rdx-title', title), body)
      : root(use, `div${classes}`, {role: 'note'}, h('p.rdx-title', title), body)
  }
}
