import type {Root} from 'mdast'
import {frontmatterPlaces} from 'rdx-schema/internal'
import {resolveOptions} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {nodeModules} from '../files/node.js'
import {type ReadFile, readWithin} from '../files/read.js'
import type {Placed} from '../shared/report.js'
import {fail, warn} from '../shared/report.js'
import {extensions, listEntries, readEntries} from './formats.js'
import type {Entry} from './item.js'
import type {CitationsOptions} from './options.js'

export interface Page {
  tree: Root
  file: VFile
  matter: Record<string, unknown>
  options: CitationsOptions
}

/** A file that the page names, or else the options, whose paths start at the root. */
export interface Source {
  name: string
  at: Placed
  isOption?: boolean
}

export interface Library {
  entries: Map<string, Entry>
  /** False if a file could not be read. Its keys are not unknown then, and there is an error. */
  isWhole: boolean
}

/** Makes the function that gathers a page's entries. A file is parsed again only if it changed. */
export function createLibrarian(): (page: Page, firstUse: Placed) => Library {
  const parsed = new Map<string, {text: string; entries: Entry[]}>()

  return (page, firstUse) => {
    const library: Library = {entries: new Map(), isWhole: true}
    const add = (entries: Entry[]) => {
      for (const entry of entries) if (entry.key) library.entries.set(entry.key, entry)
    }

    const shared = firstUse ? [page.options.bibliography ?? []].flat() : []
    const paths = shared.filter((each) => typeof each === 'string')
    const items = shared.filter((each) => typeof each !== 'string')
    const sources = paths.map((name): Source => ({name, at: firstUse, isOption: true}))
    add(listEntries(items, 'the `bibliography` option'))

    for (const source of [...sources, ...pageSources(page)]) {
      const read = readSource(page, source, extensions)
      library.isWhole &&= Boolean(read)
      if (!read) continue

      const id = `${read.realPath}\0${source.name}`
      const known = parsed.get(id)
      const entries =
        known?.text === read.text ? known.entries : readEntries(read.text, source.name)
      parsed.set(id, {text: read.text, entries})
      add(entries)

      for (const entry of entries) {
        // A broken entry of the site's is reported where it is cited, not on every page.
        if (!('fault' in entry) || (source.isOption && entry.key)) continue
        const reason = `Left out a broken entry ${entry.fault}`
        warn(page.file, {ruleId: 'invalid-bibliography', reason}, source.at)
      }
    }
    return library
  }
}

/** Reads a bibliography or a style. If it cannot, that is an error where the file is named. */
export function readSource(
  {file, options: {root}}: Page,
  {name, at, isOption}: Source,
  extensions: readonly string[]
): ReadFile | undefined {
  const from = isOption && root !== undefined ? nodeModules().path.resolve(root, '_') : undefined
  const {size} = resolveOptions({}).limits
  const result = readWithin(name, {root, file, from, extensions, size})
  if ('text' in result) return result
  fail(file, result, at)
  return undefined
}

function pageSources({tree, file, matter: {bibliography}}: Page): Source[] {
  if (bibliography === undefined || bibliography === null) return []
  const placeOf = frontmatterPlaces(tree)

  return [bibliography].flat().flatMap((name, index) => {
    const path = Array.isArray(bibliography) ? ['bibliography', index] : ['bibliography']
    const at = {position: placeOf(path)}
    if (typeof name === 'string') return [{name, at}]
    const reason = 'Invalid `bibliography`, expected a path such as `refs.bib`, or a list of paths'
    fail(file, {ruleId: 'unreadable-file', reason}, at)
    return []
  })
}
