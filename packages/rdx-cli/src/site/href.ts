import {posix} from 'node:path'

/** The URL of one route from another. It is relative, so a site works at any base, and from disk. */
export function hrefFrom(from: string, to: string): string {
  const folder = posix.relative(posix.dirname(`/${from}`), posix.dirname(`/${to}`))
  return posix.join(folder, posix.basename(to)).split('/').map(encodeURIComponent).join('/')
}
