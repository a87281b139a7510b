import type {VFile} from 'vfile'
import type {PageCache} from '../site/build.js'
import type {Page} from '../site/page.js'
import type {Sources} from '../site/sources.js'

/** The pages that rendered with no error, each until a file that went into it changes. */
export class Pages implements PageCache {
  #entries = new Map<string, {page: Page; files: string[]}>()
  #listing = ''

  /** Every file that a kept page was made from. */
  get files(): string[] {
    return [...this.#entries.values()].flatMap(({files}) => files)
  }

  /** Any link may lead elsewhere once a file has come or gone. */
  start({pages, assets}: Sources): void {
    const listing = JSON.stringify([...pages, ...assets])
    if (listing !== this.#listing) this.clear()
    this.#listing = listing
  }

  get(path: string): Page | undefined {
    return this.#entries.get(path)?.page
  }

  set(path: string, page: Page, {data, messages}: VFile): void {
    if (messages.some(({fatal}) => fatal)) return
    this.#entries.set(path, {page, files: [path, ...(data.rdxDependencies ?? [])]})
  }

  forget(changed: Set<string>): void {
    for (const [path, {files}] of this.#entries) {
      if (files.some((file) => changed.has(file))) this.#entries.delete(path)
    }
  }

  clear(): void {
    this.#entries.clear()
  }
}
