import {decode, parseAddress} from '../links/address.js'
import type {Kind} from '../links/files.js'
import type {Page} from '../page/page.js'
import {siteOf} from '../page/site.js'
import type {Context} from './context.js'

/** The file that a URL on a page leads to, and the id after its `#`. */
export function follow(page: Page, url: string, kind: Kind, {settings}: Context) {
  const address = parseAddress(url)
  if (!address || !page.path) return undefined
  const path = siteOf(page.project, settings.links).follow(page.path, address, kind)?.file
  return path === undefined ? undefined : {path, id: decode(address.hash.slice(1))}
}
