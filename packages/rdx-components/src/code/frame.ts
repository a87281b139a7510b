import type {Element} from 'hast'
import {h} from 'hastscript'
import type {FenceInfo} from 'remark-rdx/internal'
import type {Block} from './highlighted.js'

/** Puts a block that has a title or a caption in a figure. */
export function frame(
  {outer, pre, code}: Block,
  {title, caption}: FenceInfo,
  translate: (word: string) => string
): Element {
  if (!title && !caption) return outer

  // A link to the listing should show its caption too.
  const {id, dataNumber, ...properties} = code.properties
  code.properties = properties
  const label = dataNumber === undefined ? undefined : `${translate('Listing')} ${dataNumber}.`

  const figure = h('figure.rdx-code', {id, dataNumber}, [
    caption
      ? h('figcaption.rdx-caption', label ? [h('span.rdx-caption-label', label), ' '] : [], caption)
      : undefined,
    title ? h(caption ? 'div' : 'figcaption', {className: ['rdx-code-title']}, title) : undefined,
    outer
  ])
  return pre.position ? {...figure, position: pre.position} : figure
}
