import {type Dirent, existsSync, readdirSync, statSync} from 'node:fs'
import {dirname, extname, join} from 'node:path'
import {suggest} from 'rdx-schema/internal'

/** An `image` is whatever a page embeds, also a video. */
export type Kind = 'link' | 'image'

const sourceExtensions = ['.rdx', '.md', '.mdx']
const pageExtensions = [...sourceExtensions, '.html']
/** The last two are those of Next and SvelteKit. */
const indexNames = ['index', 'README', 'page', '+page']

export function isSource(path: string): boolean {
  return sourceExtensions.includes(extname(path).toLowerCase())
}

/** A page's name as a link may have it: without its extension. */
export function pageName(name: string): string {
  const extension = extname(name)
  return pageExtensions.includes(extension.toLowerCase()) ? name.slice(0, -extension.length) : name
}

/**
 * Finds files by reading folders, so that letter case counts on every system, as it does on the
 * server that the site goes to.
 */
export class Files {
  #listings = new Map<string, Map<string, Entry>>()

  /** The folders that were read, whether they exist or not. */
  get folders(): Iterable<string> {
    return this.#listings.keys()
  }

  /** The file that `segments` lead to from a folder. */
  find(start: string, segments: string[], kind: Kind): string | undefined {
    const name = segments.at(-1)
    const parent = this.folder(start, segments.slice(0, -1))
    if (parent === undefined) return undefined

    const entry = name === undefined ? undefined : this.#list(parent).get(name.normalize())
    if (entry && !entry.isFolder) return entry.path
    if (kind === 'image') return undefined

    const folder = this.folder(start, segments)
    return (
      (name && this.#page(parent, [name, name.replace(/\.html$/, '')])) ||
      (folder && this.#page(folder, indexNames))
    )
  }

  /** The folder that `segments` lead to. */
  folder(start: string, segments: string[]): string | undefined {
    let folder = start
    for (const segment of segments) {
      const entry = this.#list(folder).get(segment.normalize())
      if (segment === '..') folder = dirname(folder)
      else if (entry?.isFolder) folder = entry.path
      else return undefined
    }
    return folder
  }

  /** The segments with their slips corrected, if they then lead to a file. */
  correct(start: string, segments: string[], kind: Kind): string[] | undefined {
    const corrected: string[] = []
    let folder = start

    for (const segment of segments.slice(0, -1)) {
      const folders = [...this.#list(folder)].filter(([, {isFolder}]) => isFolder)
      const name = this.folder(folder, [segment])
        ? segment
        : suggest(segment, new Map(folders).keys())
      if (name === undefined) return undefined
      corrected.push(name)
      folder = this.folder(folder, [name]) ?? folder
    }

    const last = segments.at(-1) ?? ''
    if (this.find(folder, [last], kind)) return [...corrected, last]
    // Stems are compared, or a shared extension would make `a.png` a slip for `b.png`.
    const isBare = kind === 'link' && extname(last) === ''
    const names = [...this.#list(folder).keys()]
      .map((name) => (isBare ? pageName(name) : name))
      .filter((name) => this.find(folder, [name], kind))
      .filter((name) => kind === 'link' || !isSource(name) || isSource(last))
    const stem = suggest(stemOf(last), names.map(stemOf))
    const near = names.filter((name) => stemOf(name) === stem)
    const name = suggest(last, near) ?? near[0]
    return name === undefined ? undefined : [...corrected, name]
  }

  #page(folder: string, names: string[]): string | undefined {
    const entries = this.#list(folder)
    const extensions = pageExtensions.flatMap((extension) => [extension, extension.toUpperCase()])
    return names
      .flatMap((name) => extensions.map((extension) => entries.get(name.normalize() + extension)))
      .find((entry) => entry && !entry.isFolder)?.path
  }

  #list(folder: string): Map<string, Entry> {
    const listing = this.#listings.get(folder) ?? readListing(folder)
    this.#listings.set(folder, listing)
    return listing
  }
}

interface Entry {
  path: string
  isFolder: boolean
}

/** By composed name: macOS may store `é` as two characters, where authors type one. */
function readListing(folder: string): Map<string, Entry> {
  const listing = new Map<string, Entry>()
  for (const entry of readEntries(folder)) {
    const path = join(folder, entry.name)
    const stats = entry.isSymbolicLink() && existsSync(path) ? statSync(path) : entry
    if (stats.isFile() || stats.isDirectory()) {
      listing.set(entry.name.normalize(), {path, isFolder: stats.isDirectory()})
    }
  }
  return listing
}

/** What cannot be read cannot be served either, so a link to it is broken. */
function readEntries(folder: string): Dirent[] {
  try {
    return readdirSync(folder, {withFileTypes: true})
  } catch {
    return []
  }
}

function stemOf(name: string): string {
  return name.slice(0, name.length - extname(name).length)
}
