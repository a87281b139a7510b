import type {Properties} from 'hast'
import type {Emphasis, PhrasingContent} from 'mdast'
import {text} from '../tree/nodes.js'

/** Stands for `<` in text, which citeproc-js would read as its own formatting. No text has it. */
const lessThan = '\uFDD0'

const tags = /<(\/?)(i|b|em|sup|sub|span|div|cite)(?: ([^<>]*))?>/g
const blockClass = /^class="(csl-(?:block|left-margin|right-inline|indent))"$/
const fontStyle =
  /^style="((?:font-(?:style|variant|weight)|text-decoration):(?:normal|small-caps|none|underline);)"$/

export function asText(value: string): string {
  return value.replaceAll('<', lessThan)
}

/** A field of an entry, as it was written. */
export function fieldText(value: string): string {
  return value.replace(tags, '').replaceAll(lessThan, '<')
}

/** An element that is only a container to other remark plugins. */
export function inline(
  hName: string,
  hProperties: Properties,
  children: PhrasingContent[]
): Emphasis {
  return {type: 'emphasis', children, data: {hName, hProperties}}
}

export interface Makers {
  text?(value: string): PhrasingContent[]
  /** For `<cite index>`. */
  cite?(index: number, children: PhrasingContent[]): PhrasingContent[]
}

/**
 * Turns what citeproc-js wrote into nodes. It is never handed on as HTML: only its few ways of
 * formatting become elements, and whatever else is in it is text.
 */
export function toPhrasing(html: string, makers: Makers): PhrasingContent[] {
  const open: Array<{name: string; attributes: string; siblings: PhrasingContent[]}> = []
  let nodes: PhrasingContent[] = []
  let offset = 0

  for (const {0: tag, 1: slash, 2: name = '', 3: attributes = '', index} of html.matchAll(tags)) {
    addText(index)
    offset += tag.length
    if (slash) close()
    else {
      open.push({name, attributes, siblings: nodes})
      nodes = []
    }
  }
  addText(html.length)
  while (open.length > 0) close()
  return nodes

  function addText(end: number): void {
    const value = decode(html.slice(offset, end))
    offset = end
    if (value) nodes.push(...(makers.text?.(value) ?? [text(value)]))
  }

  function close(): void {
    const tag = open.pop()
    if (!tag) return
    for (const node of wrap(tag.name, tag.attributes, nodes)) tag.siblings.push(node)
    nodes = tag.siblings
  }

  function wrap(name: string, attributes: string, children: PhrasingContent[]): PhrasingContent[] {
    if (name === 'cite') return makers.cite?.(Number(attributes), children) ?? children
    if (name !== 'div' && name !== 'span') return [inline(name, {}, children)]

    const style = fontStyle.exec(attributes)?.[1]
    if (style) return [inline('span', {style}, children)]
    const className = blockClass.exec(attributes)?.[1]
    if (!className) return children
    // The space keeps a number from its entry where there is no stylesheet.
    const space = /margin|block/.test(className) ? [text(' ')] : []
    return [inline('span', {className: [className]}, [...children, ...space])]
  }
}

function decode(html: string): string {
  return html
    .replace(/(?<!\s)\s*\n\s*/g, ' ')
    .replace(/&#(38|60|62|160);/g, (_, code: string) => String.fromCharCode(Number(code)))
    .replaceAll(lessThan, '<')
}
