import type {Paragraph, PhrasingContent} from 'mdast'
import {linkTo, text} from '../tree/nodes.js'
import type {Item} from './item.js'
import {toPhrasing} from './phrasing.js'

/**
 * A citation whose parts link to their entries.
 *
 * @param targets The id of the entry of each work, if it can be linked to.
 */
export function citationContent(
  html: string,
  targets: ReadonlyArray<string | undefined>
): PhrasingContent[] {
  const cite = (index: number, children: PhrasingContent[]) => {
    const id = targets[index]
    return id && children.length > 0 ? [linkTo(id, children, {role: 'doc-biblioref'})] : children
  }
  return toPhrasing(html, {cite})
}

export function entryNode(html: string, item: Item, id: string): Paragraph {
  const content = html.replace(/^\s*<div class="csl-entry">\s*|<\/div>\s*$/g, '').trimEnd()
  const children = toPhrasing(content, {text: (value) => withLinks(value, item)})
  const hProperties = {className: ['csl-entry'], id}
  return {type: 'paragraph', children, data: {hName: 'div', hProperties}}
}

/** Links the entry's DOI or URL where the style shows it. Only a web address is ever a link. */
function withLinks(value: string, {DOI, URL: address}: Item): PhrasingContent[] {
  const candidates: Array<[shown: string, url: string]> = []
  if (typeof address === 'string' && /^https?:\/\/\S+$/i.test(address)) {
    candidates.push([address, address])
  }
  if (typeof DOI === 'string' && DOI.startsWith('10.')) {
    const url = `https://doi.org/${DOI.replace(/[%#?]/g, encodeURIComponent)}`
    candidates.push([`https://doi.org/${DOI}`, url], [DOI, url])
  }

  const [shown, url] = candidates.find(([each]) => value.includes(each)) ?? []
  if (!shown || !url) return [text(value)]

  const start = value.indexOf(shown)
  // In a destination, `{$a}` would be a variable.
  const link = {type: 'link' as const, url: url.replace(/(\{|%7B)\$/gi, '$1%24')}
  return [
    text(value.slice(0, start)),
    {...link, children: [text(shown)]},
    text(value.slice(start + shown.length))
  ]
}
