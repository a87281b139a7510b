import {excerpt, messageOf, quote} from 'remark-rdx/internal'
import {warn} from '../shared/report.js'
import {type Cite, type Format, type Formatted, formatter, type Work} from './engine.js'
import type {Page} from './library.js'
import type {Style} from './style.js'

const sample: Work = {
  key: 'a',
  item: {
    type: 'book',
    title: 'A',
    author: [{family: 'B'}],
    issued: {'date-parts': [[2000]]},
    publisher: 'C'
  }
}

/** The formatter of the first style that works. */
export function chooseFormat({file, matter, options}: Page, styles: Iterable<Style>): Format {
  const lang = typeof matter.lang === 'string' ? matter.lang : options.lang

  for (const style of styles) {
    const format = formatter(style, lang)
    // The catalogue's styles work, so a fault there is one of the installation, and is thrown.
    const fault = style.xml === undefined ? undefined : faultOf(format, sample)
    if (!fault) return format
    const reason = `Cannot use the citation style ${quote(style.name)}: ${fault}`
    warn(file, {ruleId: 'invalid-citation-style', reason}, style.at)
  }
  throw new Error('Expected a last style that needs no file')
}

/** Formats a page. A work on which citeproc-js fails is left out, and is in `faults`. */
export function formatPage(
  format: Format,
  citations: Cite[][],
  works: Work[]
): Formatted & {works: Work[]; faults: Map<Work, string>} {
  const faults = new Map<Work, string>()
  try {
    return attempt()
  } catch {
    for (const work of works) {
      const fault = faultOf(format, work)
      if (fault) faults.set(work, fault)
    }
    return attempt()
  }

  function attempt() {
    const sound = works.filter((work) => !faults.has(work))
    const clusters = citations.map((cites) => cites.filter(({work}) => !faults.has(work)))
    const filled = clusters.filter((cites) => cites.length > 0)
    const result = checked(format(filled, sound))
    const written = result.citations.values()
    const html = clusters.map((cites) => (cites.length > 0 ? (written.next().value ?? '') : ''))
    return {...result, citations: html, works: sound, faults}
  }
}

function faultOf(format: Format, work: Work): string | undefined {
  try {
    checked(format([[{id: work.key, work}]], [work]))
    return undefined
  } catch (error) {
    return excerpt(messageOf(error), 200)
  }
}

/** citeproc-js writes this complaint into the page. */
function checked(result: Formatted): Formatted {
  if (result.citations.some((html) => html.includes('[CSL STYLE ERROR'))) {
    throw new Error('the style writes nothing for a citation')
  }
  return result
}
