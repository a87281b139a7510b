import type {Schema} from 'hast-util-sanitize'
import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {State} from './state.js'

const rasterImage = /^data:image\/(?:avif|gif|jpe?g|png|webp)[;,]/i
const imageProperties = new Set(['poster', 'src'])

/** The scheme of a URL in lowercase, or `undefined` if it is relative. */
export function urlScheme(url: string): string | undefined {
  if (!url.includes(':')) return undefined
  return /^([a-z][a-z\d+.-]*):/i.exec(asBrowsersRead(url))?.[1]?.toLowerCase()
}

/** Whether following `url`, or loading it in a frame, could run a script. */
export function isScriptUrl(url: string): boolean {
  const scheme = urlScheme(url)
  if (scheme !== 'data') return scheme === 'javascript' || scheme === 'vbscript'
  // With no media type it is plain text, as is the prose in `data: 5 rows`.
  const read = asBrowsersRead(url)
  return /^data:\s*[\w.+-]+\/[^,]*,/i.test(read) && !rasterImage.test(read)
}

/** Whether the schema lets an author put `url` in that property of that element. */
export function allowsUrl(schema: Schema, tagName: string, property: string, url: string): boolean {
  const {protocols} = schema
  const allowed = protocols && Object.hasOwn(protocols, property) ? protocols[property] : undefined
  if (!allowed?.length) return true
  if ((tagName === 'img' || tagName === 'video') && imageProperties.has(property)) {
    if (rasterImage.test(url)) return true
  }

  return (property === 'srcSet' ? url.split(',') : [url]).every((candidate) => {
    const scheme = urlScheme(candidate)
    return scheme === undefined || allowed.includes(scheme)
  })
}

export function warnOfUrl(url: string, place: Position | undefined, state: State): void {
  const fix = isScriptUrl(url) ? '' : ', or allow its scheme under `sanitize.protocols`'
  state.warn(
    'removed-html',
    `Removed the URL ${quote(url)}, whose scheme is not allowed; use a relative or an ` +
      `\`https:\` URL${fix}`,
    place
  )
}

/**
 * Browsers skip spaces before a URL, and tabs and line endings in it. Skipping every control
 * character covers the older ones, and code that trims a URL before it uses it.
 */
function asBrowsersRead(url: string): string {
  return url.replace(/\p{Cc}/gu, '').trimStart()
}
