import type {Element} from 'hast'
import {printable} from 'remark-rdx/internal'
import {fault, root} from '../html.js'
import {text, type Use} from '../use.js'

/** An `<Include>` or a `<Partial>` that is still in the tree, since nothing has read its file. */
export function include(use: Use): Element {
  const ruleId = 'unresolved-include'
  const src = text(use.props.src)
  const what = `Cannot include ${src ? `\`${printable(src)}\`` : 'a file'}`
  use.warn(`${what}, since includes are off; turn them on, or paste its content here`, ruleId)
  return root(use, 'div', {}, fault(use, ruleId, what), use.children)
}
