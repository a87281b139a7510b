import {didYouMean, suggest} from 'rdx-schema/internal'
import type {RdxComponent} from 'remark-rdx'
import {quote} from 'remark-rdx/internal'
import type {Placed} from '../shared/report.js'
import {warn} from '../shared/report.js'
import {findAttribute} from '../tree/component.js'
import {frontmatterPlace} from '../tree/frontmatter-place.js'
import {catalogue} from './catalogue.js'
import {type Page, readSource, type Source} from './library.js'

/** A style of the catalogue by its `name`, or the `xml` of a file. */
export interface Style extends Source {
  xml?: string
}

const extensions = ['.csl', '.xml']

const aliases = new Map([
  ['chicago', 'chicago-author-date'],
  ['harvard', 'harvard-cite-them-right'],
  ['mla', 'modern-language-association']
])

/**
 * The styles to try, the nearest choice first: the tag's, the page's, the site's, and APA. One is
 * read only if those before it are of no use.
 */
export function* styles(page: Page, list: RdxComponent | undefined, at: Placed): Generator<Style> {
  const {tree, matter, options} = page
  const attribute = list && findAttribute(list, 'style')
  const choices = [
    {value: attribute?.variable ? `{$${attribute.variable}}` : attribute?.value, at: attribute},
    {value: matter.csl, at: matter.csl ? frontmatterPlace(tree, 'csl') : at},
    {value: options.style, at, isOption: true}
  ]

  for (const {value, ...about} of choices) {
    const style = value ? findStyle(page, {name: String(value), ...about}) : undefined
    if (style) yield style
  }
  yield {name: 'apa', at}
}

/** A wrong path is an error on a page that cites nothing yet, too. */
export function checkStyleFile(page: Page): void {
  const {csl: name} = page.matter
  if (isStyleFile(name))
    readSource(page, {name, at: frontmatterPlace(page.tree, 'csl')}, extensions)
}

function isStyleFile(name: unknown): name is string {
  return typeof name === 'string' && /[./\\]/.test(name)
}

function findStyle(page: Page, source: Source): Style | undefined {
  if (!isStyleFile(source.name)) return namedStyle(page, source)

  const xml = readSource(page, source, extensions)?.text
  if (xml === undefined) return undefined
  // The style of many a journal is only a pointer to another.
  const link = xml.match(/<link\b[^<>]*>/g)?.find((tag) => tag.includes('independent-parent'))
  const parent = link?.match(/href=["'][^"']*\/([^"'/]+)["']/)?.[1]
  return parent ? namedStyle(page, {...source, name: parent}) : {...source, xml}
}

function namedStyle({file}: Page, source: Source): Style | undefined {
  const lowercase = source.name.toLowerCase()
  const name = aliases.get(lowercase) ?? lowercase
  if (catalogue('styles').has(name)) return {...source, name}

  const near = suggest(name, ['apa', 'ieee', ...aliases.keys(), ...catalogue('styles').keys()])
  const fix = near ? didYouMean(near) : 'use `apa`, `ieee`, `chicago` or the path of a `.csl` file'
  const reason = `Unknown citation style ${quote(source.name)}; ${fix}`
  warn(file, {ruleId: 'invalid-citation-style', reason}, source.at)
  return undefined
}
