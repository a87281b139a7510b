import type {Root} from 'mdast'
import {copy} from '../copy.js'

export interface CacheOptions {
  /**
   * The most documents to keep. The one that was used longest ago goes first.
   *
   * @default 50
   */
  size?: number | undefined
  /**
   * How long a document is kept after it was parsed, in milliseconds.
   *
   * @default 300_000 (5 minutes)
   */
  ttl?: number | undefined
}

interface Entry {
  tree: Root
  /** A plugin's parser may go by it. */
  path: string
  expires: number
}

/** Trees by their text. It keeps and gives copies, so no caller can reach an entry. */
export class ParseCache {
  /** The least recently used comes first. */
  readonly #entries = new Map<string, Entry>()
  readonly #size: number
  readonly #ttl: number

  constructor({size = 50, ttl = 300_000}: CacheOptions) {
    this.#size = size
    this.#ttl = ttl
  }

  get(text: string, path: string): Root | undefined {
    const entry = this.#entries.get(text)
    if (!entry) return undefined
    this.#entries.delete(text)
    if (entry.path !== path || entry.expires <= Date.now()) return undefined

    this.#entries.set(text, entry)
    return copy(entry.tree)
  }

  /** Keeps a copy, and gives back the tree itself, whose frontmatter has been read already. */
  set(text: string, path: string, tree: Root): Root {
    const now = Date.now()
    this.#entries.set(text, {tree: copy(tree), path, expires: now + this.#ttl})

    // Here and not on a timer, which would keep a process alive.
    for (const [key, {expires}] of this.#entries) {
      if (this.#entries.size <= this.#size && expires > now) break
      this.#entries.delete(key)
    }
    return tree
  }
}
