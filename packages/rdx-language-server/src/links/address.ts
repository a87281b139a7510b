import {posix} from 'node:path'

/** A URL that stays within the site, in its parts. */
export interface Address {
  /** As written. It is empty for the page itself. */
  path: string
  fromRoot: boolean
  /** Decoded. `..` only comes at the start. */
  segments: string[]
  /** With its `?`, or empty. */
  query: string
  /** As written, with its `#`, or empty. */
  hash: string
}

/** Nothing for a URL that leads elsewhere, which is never followed. */
export function parseAddress(url: string): Address | undefined {
  // As in a browser, which drops line endings from a URL.
  const text = url.trim().replace(/[\t\r\n]/g, '')
  if (/^(?:[a-z][a-z\d+.-]*:|\/\/)/i.test(text)) return undefined

  const [, path = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(text) ?? []
  const segments = posix
    .normalize(path)
    .split('/')
    .filter((segment) => segment && segment !== '.')
    .map(decode)
  return {path, fromRoot: path.startsWith('/'), segments, query, hash}
}

/** `address` with other segments, written in its style. */
export function withSegments({path, fromRoot, query, hash}: Address, segments: string[]): string {
  const start = fromRoot ? '/' : path.startsWith('./') && segments[0] !== '..' ? './' : ''
  const end = path.endsWith('/') && segments.length > 0 ? '/' : ''
  const encoded = segments.map((segment) => segment.replace(/[\s%?#]/g, encodeURIComponent))
  return start + encoded.join('/') + end + query + hash
}

/** A `%` that starts no escape is itself, as in `100%.png`. */
export function decode(text: string): string {
  return text.replace(/(?:%[\da-f]{2})+/gi, (escapes) =>
    Buffer.from(escapes.replaceAll('%', ''), 'hex').toString()
  )
}
