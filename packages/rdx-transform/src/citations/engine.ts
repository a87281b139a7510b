import type {RdxCitationKey} from 'remark-rdx'
import {catalogue, readCatalogued, type XmlNode} from './catalogue.js'
import type {Item} from './item.js'
import {load} from './load.js'
import {type Affixes, affixes} from './locator.js'
import {markCites} from './mark-cites.js'
import type {Style} from './style.js'

interface Engine {
  opt: {xclass: string}
  citation: {opt: {layout_prefix?: string; layout_suffix?: string}}
  makeCitationCluster(items: object[]): string
  rebuildProcessorState(
    citations: object[],
    format: 'html',
    uncited: string[]
  ): Array<[id: string, note: number, html: string]>
  makeBibliography(): false | [{entry_ids: string[][]; bibliography_errors: unknown[]}, string[]]
}

interface Citeproc {
  Engine: new (host: object, style: XmlNode, lang?: string, force?: boolean) => Engine
  LANG_BASES: Record<string, string>
  parseXml(xml: string): XmlNode
  debug(message: string): void
}

/** A work that the page cites. */
export interface Work {
  key: string
  item: Item
}

/** One key of a citation. */
export interface Cite extends RdxCitationKey {
  work: Work
}

export interface Formatted {
  /** Whether the style puts citations in notes. */
  inNotes: boolean
  /** HTML in which `<cite n>` is around what was written for `works[n]`. */
  citations: string[]
  entries: Array<{work: Work; html: string}>
}

/** Formats the citations of a page. `works` has every work to list, cited or not. */
export type Format = (citations: Cite[][], works: Work[]) => Formatted

const formatters = new Map<string, Format>()
const mostFormatters = 8

/** Compiling a style takes far longer than a page does, so the last few are kept. */
export function formatter(style: Style, lang: string | undefined): Format {
  const locale = lang && findLocale(lang)
  const id = `${locale} ${style.xml ?? style.name}`

  return (citations, works) => {
    const format = formatters.get(id) ?? createFormatter(style, locale)
    // One that throws is left in an unknown state, and is not put back.
    formatters.delete(id)
    const result = format(citations, works)
    formatters.set(id, format)
    for (const old of [...formatters.keys()].slice(0, -mostFormatters)) formatters.delete(old)
    return result
  }
}

function createFormatter({name, xml}: Style, locale: string | undefined): Format {
  const citeproc = load<Citeproc>('citeproc')
  // It would write to standard output, where a page may be going.
  citeproc.debug = () => {}
  const style = xml === undefined ? readCatalogued('styles', name) : citeproc.parseXml(xml.trim())
  if (style?.name !== 'style' || !style.children.some((node) => Object(node).name === 'citation')) {
    throw new TypeError('expected CSL, with a `<citation>` in a `<style>`')
  }

  const hasLocators = JSON.stringify(style).includes('"variable":"locator"')
  // The engine remembers items by id, so no id is used for two pages.
  let page = 0
  let current: Work[] = []
  const indexOf = (id: string) => Number(id.split('-')[1])

  const host = {
    retrieveLocale: (lang: string) => readCatalogued('locales', findLocale(lang) ?? 'en-US'),
    retrieveItem: (id: string) => ({...structuredClone(current[indexOf(id)]?.item), id})
  }
  const engine = new citeproc.Engine(host, style, locale, Boolean(locale))
  const inNotes = engine.opt.xclass === 'note'

  /** How one work is cited, without what the style puts around a whole citation. */
  const alone = (item: object) => {
    const {layout_prefix: before = '', layout_suffix: after = ''} = engine.citation.opt
    const html = engine.makeCitationCluster([item]).replace(/^<(sup|b)>(.*)<\/\1>$/, '$2')
    const start = html.startsWith(before) ? before.length : 0
    return html.slice(start, html.endsWith(after) ? html.length - after.length : undefined)
  }

  const toPart = ({id = '', prefix: _, ...rest}: Affixes & {id: string | undefined}) => ({
    index: indexOf(id),
    // A second work of the same author may be only its year.
    forms: [alone({id, ...rest}), alone({id, ...rest, 'suppress-author': true})]
  })

  return (citations, works) => {
    page++
    current = works
    const ids = new Map(works.map((work, index) => [work, `${page}-${index}`]))
    const cited = new Set(citations.flat().map(({work}) => work))
    const uncited = [...ids].filter(([work]) => !cited.has(work)).map(([, id]) => id)

    const toItem = (cite: Cite) => ({id: ids.get(cite.work), ...affixes(cite, hasLocators)})
    const clusters = citations.map((cites, index) => ({
      citationID: `c${page}-${index}`,
      citationItems: cites.map(toItem),
      properties: {noteIndex: inNotes ? index + 1 : 0}
    }))
    const written = engine.rebuildProcessorState(clusters, 'html', uncited)
    const [about, entries = []] = engine.makeBibliography() || []

    return {
      inNotes,
      citations: written.map(([, , html], index) =>
        markCites(html, citations[index]?.map(toItem).map(toPart) ?? [])
      ),
      entries: entries.flatMap((html, index) => {
        const work = works[indexOf(about?.entry_ids[index]?.[0] ?? '')]
        return work ? [{work, html}] : []
      })
    }
  }
}

/** The nearest locale that there is: `de-DE` for `de` and for `de-LU`. */
function findLocale(lang: string): string | undefined {
  const [language = '', region = ''] = lang.toLowerCase().split(/[-_]/)
  const main = String(load<Citeproc>('citeproc').LANG_BASES[language]).replace('_', '-')
  const names = [...catalogue('locales').keys()]
  return [`${language}-${region.toUpperCase()}`, main, language]
    .concat(names.filter((name) => name.startsWith(`${language}-`)))
    .find((name) => names.includes(name))
}
