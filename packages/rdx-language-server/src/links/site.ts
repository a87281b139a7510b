import {dirname, posix} from 'node:path'
import {type Address, parseAddress, withSegments} from './address.js'
import {Files, type Kind} from './files.js'

/** Where an address leads: to a file, or else nowhere, with whatever helps to correct it. */
export type Destination =
  {file: string} | {file?: undefined; isFolder: boolean; suggestion: string | undefined}

/** Where frameworks keep the files that are served as they are. */
export const staticFolders = ['public', 'static']

/** How addresses map to files. */
export class Site {
  #files = new Files()
  #roots: (page: string) => string[]
  #base: string[]

  /**
   * @param roots The absolute folders in which a page's `/` is looked for, in order.
   * @param base What the site's addresses start with.
   */
  constructor(roots: (page: string) => string[], base = '') {
    this.#roots = roots
    this.#base = parseAddress(posix.join('/', base))?.segments ?? []
  }

  /** The folders on which the answers so far depend. */
  get folders(): Iterable<string> {
    return this.#files.folders
  }

  /** Follows an address on the page at the absolute path `page`. Nothing if it leaves the site. */
  follow(page: string, address: Address, kind: Kind): Destination | undefined {
    if (!address.path) return {file: page}

    const base = address.fromRoot ? this.#base : []
    const starts = address.fromRoot ? this.#roots(page) : [dirname(page)]
    const find = (segments: string[]) =>
      firstOf(starts, (start) => this.#files.find(start, segments, kind))

    if (base.some((segment, index) => address.segments[index] !== segment)) {
      // Other things live on the same host. But a page of ours with no base is a common slip.
      if (address.segments.length === 0 || !find(address.segments)) return undefined
      return {isFolder: false, suggestion: withSegments(address, [...base, ...address.segments])}
    }

    const segments = address.segments.slice(base.length)
    const file = find(segments)
    if (file) return {file}
    if (starts.some((start) => this.#files.folder(start, segments))) {
      return {isFolder: true, suggestion: undefined}
    }

    const corrected = firstOf(starts, (start) => this.#files.correct(start, segments, kind))
    const suggestion = corrected
      ? withSegments(address, [...base, ...corrected])
      : this.#fromOtherStart(page, address, kind)
    return {isFolder: false, suggestion}
  }

  /** The address with its leading `/` added or taken away, if that is all that it needs. */
  #fromOtherStart(page: string, address: Address, kind: Kind): string | undefined {
    const fromRoot = !address.fromRoot
    const segments = address.segments.filter((segment) => segment !== '..')
    const starts = fromRoot ? this.#roots(page) : [dirname(page)]
    if (!starts.some((start) => this.#files.find(start, segments, kind))) return undefined
    return withSegments({...address, fromRoot}, fromRoot ? [...this.#base, ...segments] : segments)
  }
}

function firstOf<Result>(starts: string[], find: (start: string) => Result | undefined) {
  for (const start of starts) {
    const found = find(start)
    if (found) return found
  }
  return undefined
}
