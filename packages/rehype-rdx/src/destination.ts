import type {Properties} from 'hast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {variablePathSource} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {State} from './state.js'
import {allowsUrl, warnOfUrl} from './url.js'
import {variableText} from './variables.js'

/** Stands for a refused URL in mdast, where a link must have one. It leads nowhere. */
export const refusedUrl = 'about:invalid#rdx'

const encodedVariable = new RegExp(`%7B\\$(${variablePathSource})%7D`, 'g')

/**
 * Finishes, in place, the destination of a Markdown link or image.
 *
 * If the mdast was seen, the work is done. If not, nothing tells a plugin's link from the
 * author's, so each is checked.
 */
export function finishDestination(
  tagName: 'a' | 'img',
  properties: Properties,
  place: Position | undefined,
  state: State
): void {
  const property = tagName === 'a' ? 'href' : 'src'
  const typed = properties[property]
  if (typeof typed !== 'string') return
  if (typed.startsWith(refusedUrl)) delete properties[property]
  if (state.source || !(property in properties)) return

  const {html, schema} = state.settings
  const url = typed.replace(encodedVariable, (_, path: string) => variableText(path, place, state))

  if (html !== 'allow' && !allowsUrl(schema, tagName, property, url)) {
    warnOfUrl(url, place, state)
    delete properties[property]
  } else if (url !== typed) {
    properties[property] = normalizeUri(url)
  }
}
