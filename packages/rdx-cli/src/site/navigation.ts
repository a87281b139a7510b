import type {Page} from './page.js'
import {titleFromName} from './title.js'

/** A page, or a folder with its index page if it has one. */
export interface Entry {
  name: string
  title: string
  page: Page | undefined
  children: Entry[]
  /** Its own page and all below it, in reading order. */
  pages: Page[]
}

export interface Navigation {
  /** The top folder. */
  root: Entry
  /** In reading order. */
  pages: Page[]
}

const collator = new Intl.Collator('en', {numeric: true})

/** Orders pages by `order`, and then by name. A page named like a folder stands for that folder. */
export function createNavigation(pages: Page[], name: string): Navigation {
  const root = createEntry(name)
  const entries = new Map<string, Entry>([['', root]])

  function entryAt(segments: string[]): Entry {
    const known = entries.get(segments.join('/'))
    if (known) return known
    const entry = createEntry(segments.at(-1) ?? '')
    entries.set(segments.join('/'), entry)
    entryAt(segments.slice(0, -1)).children.push(entry)
    return entry
  }

  // Index pages first, so that they win over a page of their folder's name.
  const isIndex = ({route}: Page) => /(?:^|\/)index\.html$/.test(route)
  for (const page of pages.toSorted((a, b) => Number(isIndex(b)) - Number(isIndex(a)))) {
    const own = entryAt(page.route.replace(/(?:^index|\/index)?\.html$/, '').split('/'))
    const entry = own.page ? entryAt(page.route.split('/')) : own
    entry.page = page
    entry.title = page.title
  }

  sort(root)
  return {root, pages: root.pages}
}

function createEntry(name: string): Entry {
  return {name, title: titleFromName(name), page: undefined, children: [], pages: []}
}

function sort(entry: Entry): void {
  const {page, children} = entry
  children.forEach(sort)
  children.sort(
    (a, b) =>
      orderOf(a) - orderOf(b) ||
      Number(a.children.length > 0) - Number(b.children.length > 0) ||
      collator.compare(a.name, b.name)
  )
  entry.pages = [...(page ? [page] : []), ...children.flatMap(({pages}) => pages)]
}

/** A folder with no page of its own goes where its first page would. */
function orderOf({page, children: [first]}: Entry): number {
  return page?.metadata.order ?? (first && !page ? orderOf(first) : Number.MAX_VALUE)
}
