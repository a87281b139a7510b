import {quote} from 'remark-rdx/internal'
import {type Entry, toEntry} from './item.js'
import {load} from './load.js'
import {asText} from './phrasing.js'

interface RawEntry {
  label: string
  properties: {crossref?: string}
}

interface Block {
  text: string
  key: string | undefined
  line: number
}

interface CitationJs {
  plugins: {input: {data(input: unknown, type: string): unknown[]}}
}

/** Reads BibTeX or BibLaTeX, so that a broken entry costs no other. */
export function readBibtex(text: string, name: string): Entry[] {
  // The type is always named. Left to guess it, Citation.js fetches what looks like a URL or a DOI.
  const {data} = load<CitationJs>('@citation-js/core').plugins.input
  load('@citation-js/plugin-bibtex')
  const parse = (source: string) => data(source, '@biblatex/text') as RawEntry[]

  const faults: Entry[] = []
  const blocks = findBlocks(asText(text)).filter(({text, key, line}) => {
    try {
      return parse(text)
    } catch {
      const fault = `${key ? `${quote(key)} ` : ''}at ${name}:${line}: check its braces and commas`
      faults.push({key, fault})
      return false
    }
  })

  // Once more as a whole, for `@string`.
  const entries = parse(blocks.map((block) => block.text).join('\n'))
  const byKey = new Map(entries.map((entry) => [entry.label, entry]))
  const lines = new Map(blocks.map(({key, line}) => [key, line]))

  const converted = entries.map((entry) => {
    // A set visits what is added to it, and each parent once.
    const family = new Set([entry])
    for (const {properties} of family) family.add(byKey.get(properties.crossref ?? '') ?? entry)
    const read = () => data([...family], '@biblatex/entries+list')[0]
    return toEntry(read, `at ${name}:${lines.get(entry.label)}`, entry.label)
  })
  return [...faults, ...converted]
}

/** Cuts a file at its `@type{`s. What stands between them is comment. */
function findBlocks(file: string): Block[] {
  const blocks: Block[] = []
  const sections = file.replace(/\r\n?/g, '\n').replace(/^[ \t]*%.*/gm, '')
  let line = 1

  // An entry that lacks a brace ends where the next one starts a line.
  for (const section of sections.split(/^(?=[ \t]*@[a-z]+\s*[{(])/im)) {
    const start = /@([a-z]+)\s*([{(])\s*([^,\s{}=]*)/gi
    for (let match = start.exec(section); match; match = start.exec(section)) {
      const [, type = '', opener, key] = match
      start.lastIndex = findEnd(section, match.index, opener === '{' ? '}' : ')')
      if (/^(?:comment|preamble)$/i.test(type)) continue
      const text = section.slice(match.index, start.lastIndex)
      blocks.push({text, key: /^string$/i.test(type) ? undefined : key, line})
    }
    line += section.split('\n').length - 1
  }
  return blocks
}

function findEnd(text: string, start: number, closer: '}' | ')'): number {
  let depth = 0
  let quoted = false

  for (let index = start; index < text.length; index++) {
    const character = text[index]
    if (character === '\\') index++
    else if (character === '{') depth++
    else if (character === '}') depth--
    else if (character === '"' && depth === 0) quoted = !quoted
    if (character === closer && depth === 0 && !quoted) return index + 1
  }
  return text.length
}
