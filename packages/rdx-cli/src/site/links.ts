import {relative} from 'node:path'
import type {Root} from 'hast'
import {excerpt} from 'rdx-schema/internal'
import {sourceSetPattern} from 'rdx-transform/internal'
import type {Position} from 'unist'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {slashes} from '../glob.js'
import {decode, parseAddress} from '../links/address.js'
import {Site} from '../links/site.js'
import type {Reference} from '../links/survey.js'
import {hrefFrom} from './href.js'
import type {Sources} from './sources.js'

type Kind = Reference['kind']

/** The links of one page. */
export class Links {
  /** The files other than pages that were linked to: the route of each, by its path. */
  readonly assets = new Map<string, string>()

  #sources: Sources
  #site: Site
  #file: VFile
  #path: string
  #route: string

  constructor(sources: Sources, site: Site, page: {file: VFile; path: string; route: string}) {
    this.#sources = sources
    this.#site = site
    this.#file = page.file
    this.#path = page.path
    this.#route = page.route
  }

  /** Points each local address in the tree at its file in the site. A broken one stays. */
  rewrite(tree: Root): void {
    visit(tree, 'element', ({tagName, properties, position}) => {
      for (const name of ['href', 'src', 'poster']) {
        const url = properties[name]
        const kind = name === 'href' && tagName !== 'image' ? 'link' : 'image'
        if (typeof url === 'string') properties[name] = this.href(url, kind, position) ?? url
      }
      if (typeof properties.srcSet !== 'string') return
      properties.srcSet = properties.srcSet.replace(
        sourceSetPattern,
        (all, url: string) => (this.href(url, 'image', position) ?? url) + all.slice(url.length)
      )
    })
  }

  /** The relative URL for a local one that leads to a file of the site. */
  href(url: string, kind: Kind, place: Position | undefined): string | undefined {
    const route = this.route(url, kind, place)
    const address = parseAddress(url)
    return route && address && hrefFrom(this.#route, route) + address.query + address.hash
  }

  /** The route that a local URL leads to. If there is none, that is reported. */
  route(url: string, kind: Kind, place: Position | undefined): string | undefined {
    // A variable that is left in a destination is undefined, and has its own message.
    const address = url.includes('%7B$') ? undefined : parseAddress(url)
    const destination = address?.path ? this.#site.follow(this.#path, address, kind) : undefined
    if (!address || !destination) return undefined

    const {folder, pages} = this.#sources
    const {file} = destination
    const route = file && this.#sources.routeOf(file)
    if (route) {
      if (!pages.has(file)) this.assets.set(file, route)
      return route
    }

    // There is always a home page.
    const start = address.fromRoot ? folder : `${this.#path}/..`
    const target = slashes(relative(folder, [start, ...address.segments].join('/')))
    if (kind === 'link' && (target === '' || target === 'index.html')) return 'index.html'

    const suggestion = file === undefined && destination.suggestion
    const reason = file
      ? 'that file is not published; link to a page or an asset in the folder'
      : `the site has no such ${kind === 'link' ? 'page or file' : 'file'}; ${
          suggestion ? `did you mean \`${excerpt(suggestion, 200)}\`?` : 'correct the path'
        }`
    this.#file.message(`Broken ${kind} \`${excerpt(decode(address.path), 200)}\`: ${reason}`, {
      place,
      ruleId: `broken-${kind}`,
      source: 'rdx-cli'
    })
    return undefined
  }
}

/** How addresses map to files, where the folder is all there is. */
export function siteOf({folder}: Sources): Site {
  return new Site([], {root: folder, public: folder})
}
