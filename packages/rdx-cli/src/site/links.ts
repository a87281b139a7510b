import type {Root} from 'hast'
import {parseAddress, type Reference} from 'rdx-language-server/internal/links'
import {sourceSetPattern} from 'rdx-transform/internal'
import type {Position} from 'unist'
import {visit} from 'unist-util-visit'
import type {VFile} from 'vfile'
import {hrefFrom} from './href.js'
import {type Folder, lookUp, type Target} from './look-up.js'

type Kind = Reference['kind']

/** A question that a page put to the folder, with its answer. */
export interface Lookup {
  url: string
  kind: Kind
  target: Target
}

/** The links of one page. */
export class Links {
  /** The files other than pages that were linked to: the route of each, by its path. */
  readonly assets = new Map<string, string>()
  readonly lookups: Lookup[] = []

  #folder: Folder
  #file: VFile
  #path: string
  #route: string

  constructor(folder: Folder, page: {file: VFile; path: string; route: string}) {
    this.#folder = folder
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
    const target = lookUp(url, kind, this.#path, this.#folder)
    if (!target) return undefined
    this.lookups.push({url, kind, target})

    if (target.route === undefined) {
      this.#file.message(target.reason, {place, ruleId: `broken-${kind}`, source: 'rdx-cli'})
    } else if (target.asset) this.assets.set(target.asset, target.route)
    return target.route
  }
}
