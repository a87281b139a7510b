import type {Root} from 'mdast'
import {parseAddress} from 'rdx-language-server/internal/links'
import {frontmatterPlace} from 'rdx-transform/internal'
import {isRecord} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import type {Links} from './links.js'

interface Author {
  name: string
  affiliation?: string | undefined
  url?: string | undefined
}

/** The frontmatter that a site uses (§8), checked. Each URL is `http(s):` or within the site. */
export type Metadata = Partial<ReturnType<typeof readMetadata>>

const length = String.raw`\d+(?:\.\d+)?(?:mm|cm|in|pt|pc|px)`
const paper = 'a[3-5]|(?:jis-)?b[45]|letter|legal|ledger'
const pageSize = new RegExp(
  `^(?:(?:${paper})(?: (?:portrait|landscape))?|${length}(?: ${length})?)$`
)
const rightToLeft = ['Adlm', 'Arab', 'Hebr', 'Nkoo', 'Rohg', 'Syrc', 'Thaa']

/** A value that is of no use is reported, and left out. */
export function readMetadata(tree: Root, file: VFile, links: Links) {
  const matter = file.data.matter ?? {}
  const placeOf = (key: string) => frontmatterPlace(tree, key).position

  function read<Value>(key: string, expected: string, parse: (value: unknown) => Value) {
    const value = matter[key]
    if (value === undefined || value === null || value === '') return undefined
    const result = parse(value)
    if (result !== undefined) return result
    const options = {place: placeOf(key), ruleId: 'frontmatter-type', source: 'rdx-cli'}
    file.message(`Ignored \`${key}\` in the frontmatter, expected ${expected}`, options)
    return undefined
  }

  function address(key: string, kind: 'link' | 'image'): string | undefined {
    const url = read(key, 'an `https:` URL or a path', (value) => webUrl(value) ?? localUrl(value))
    return url && (webUrl(url) ?? links.href(url, kind, placeOf(key)))
  }

  function neighbour(key: string): string | false | undefined {
    const url = read(key, 'the path of a page, or `false`', (value) =>
      value === false ? value : localUrl(value)
    )
    return url && links.route(url, 'link', placeOf(key))
  }

  const locale = read('lang', 'a language tag such as `en-GB`', toLocale)
  const dir = read('dir', '`ltr`, `rtl` or `auto`', (value) =>
    ['ltr', 'rtl', 'auto'].find((known) => known === value)
  )

  return {
    title: read('title', 'text', text),
    subtitle: read('subtitle', 'text', text),
    description: read('description', 'text', text),
    authors: read('authors', 'a list of names, or of objects with a `name`', toAuthors),
    date: read('date', 'a date such as 2026-03-20', text),
    lang: locale?.toString(),
    dir: dir ?? (rightToLeft.includes(locale?.maximize().script ?? '') ? 'rtl' : undefined),
    canonical: address('canonical', 'link'),
    robots: read('robots', 'text', text),
    image: address('og:image', 'image'),
    pageSize: read('page-size', 'a size such as `a4`, `letter` or `6in x 9in`', toPageSize),
    order: read('order', 'a number', (value) =>
      Number.isFinite(value) ? Number(value) : undefined
    ),
    prev: neighbour('prev'),
    next: neighbour('next')
  }
}

function text(value: unknown): string | undefined {
  const isText = typeof value === 'string' || typeof value === 'number'
  return (isText && String(value).trim()) || undefined
}

function webUrl(value: unknown): string | undefined {
  return typeof value === 'string' && /^https?:\/\//i.test(value) ? value : undefined
}

function localUrl(value: unknown): string | undefined {
  return typeof value === 'string' && parseAddress(value)?.path ? value : undefined
}

function toLocale(value: unknown): Intl.Locale | undefined {
  try {
    return new Intl.Locale(value as string)
  } catch {
    return undefined
  }
}

/** It goes into a stylesheet, so nothing but a size may pass. */
function toPageSize(value: unknown): string | undefined {
  const size = text(value)
    ?.toLowerCase()
    .replace(/\s+/g, ' ')
    .replace(/(?<!p) ?[x×] ?(?=\d)/, ' ')
  return size && pageSize.test(size) ? size : undefined
}

function toAuthors(value: unknown): Author[] | undefined {
  const authors = [value].flat().map((entry): Author => {
    const {name, affiliation, url} = isRecord(entry) ? entry : ({name: entry} as Author)
    return {name: text(name) ?? '', affiliation: text(affiliation), url: webUrl(url)}
  })
  return authors.every(({name}) => name) ? authors : undefined
}
