import type {Element, ElementContent} from 'hast'
import {h} from 'hastscript'
import {root} from '../html.js'
import {type Renderer, text, type Use} from '../use.js'

/** @param word What its number follows, in English. */
export function figure(word: string, captionPlace: 'above' | 'below'): Renderer {
  return (use) => {
    const parts = [body(use, use.children), caption(use, word)]
    if (captionPlace === 'above') parts.reverse()
    return root(use, 'figure.rdx-figure', {}, parts)
  }
}

export function caption({inline, props, translate}: Use, word: string): Element | undefined {
  const number = text(props.number)
  const words = text(props.caption)
  if (!number && !words) return undefined

  const label =
    number && h('span.rdx-caption-label', `${translate(word)} ${number}${words ? '.' : ''}`)
  return h(inline ? 'span.rdx-caption' : 'figcaption.rdx-caption', [
    label,
    label && words && ' ',
    words
  ])
}

function body({inline}: Use, children: ElementContent[]): Element {
  return h(inline ? 'span.rdx-body' : 'div.rdx-body', children)
}
