import {relative, resolve} from 'node:path'
import {slashes} from 'rdx-core/adapter'
import {decode, parseAddress, type Reference, Site} from 'rdx-language-server/internal/links'
import {excerpt} from 'remark-rdx/internal'
import type {Sources} from './sources.js'

export interface Folder {
  sources: Sources
  site: Site
}

/** A file of the site, with its path if it is no page, or else why there is none. */
export type Target = {route: string; asset?: string} | {route?: undefined; reason: string}

/** Where a URL on the page at `path` leads. Nothing if that is not another file of this site. */
export function lookUp(
  url: string,
  kind: Reference['kind'],
  path: string,
  {sources, site}: Folder
): Target | undefined {
  // A variable that is left in a destination is undefined, and has its own message.
  const address = url.includes('%7B$') ? undefined : parseAddress(url)
  const destination = address?.path ? site.follow(path, address, kind) : undefined
  if (!address || !destination) return undefined

  const {folder, pages} = sources
  const {file} = destination
  const route = file && sources.routeOf(file)
  if (route) return pages.has(file) ? {route} : {route, asset: file}

  // There is always a home page.
  const start = address.fromRoot ? folder : `${path}/..`
  const target = slashes(relative(folder, [start, ...address.segments].join('/')))
  if (kind === 'link' && (target === '' || target === 'index.html')) return {route: 'index.html'}

  const suggestion = file === undefined && destination.suggestion
  const why = file
    ? 'that file is not published; link to a page or an asset in the folder'
    : `the site has no such ${kind === 'link' ? 'page or file' : 'file'}; ${
        suggestion ? `did you mean \`${excerpt(suggestion, 200)}\`?` : 'correct the path'
      }`
  return {reason: `Broken ${kind} \`${excerpt(decode(address.path), 200)}\`: ${why}`}
}

/** How addresses map to files, where the folder is all there is. */
export function siteOf({folder}: Sources): Site {
  return new Site(() => [resolve(folder)])
}
