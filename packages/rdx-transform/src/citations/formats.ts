import {excerpt, isRecord, readYaml} from 'remark-rdx/internal'
import {readBibtex} from './bibtex.js'
import {fromHayagriva} from './hayagriva.js'
import {type Entry, toEntry} from './item.js'
import {asText} from './phrasing.js'

export const extensions = ['.bib', '.bibtex', '.json', '.yaml', '.yml']

/** The entries of a file, whose name tells its format. */
export function readEntries(text: string, path: string): Entry[] {
  const name = excerpt(path, 200)
  if (/\.bib(?:tex)?$/i.test(path)) return readBibtex(text, name)

  let data: unknown
  try {
    data = /\.json$/i.test(path) ? JSON.parse(text) : readYaml(text)
  } catch (error) {
    // A parser's message quotes the file, which need not be a bibliography.
    const {line} = Object(error)
    return [{fault: `at ${name}${line ? `:${line}` : ''}: check the syntax of the file`}]
  }

  const list = isRecord(data) ? (data.references ?? data.items ?? data) : (data ?? [])
  if (Array.isArray(list)) return listEntries(list, name)
  if (!isRecord(list)) return [{fault: `in ${name}: expected a list of entries`}]
  if (typeof list.id === 'string') return listEntries([list], name)

  return Object.entries(list).map(([key, entry]) =>
    toEntry(() => withoutTags(fromHayagriva(entry)), `in ${name}`, key)
  )
}

export function listEntries(items: readonly unknown[], name: string): Entry[] {
  return items.map((item, index) =>
    toEntry(() => withoutTags(item), `in ${name}, entry ${index + 1}`)
  )
}

/**
 * CSL-JSON lets text have tags, which citeproc-js would follow. Here they stay text, but for the one
 * that reference managers add to protect capitals, which gives no element.
 */
function withoutTags(item: unknown): unknown {
  const text = (value: string) =>
    value
      .split(/(<span class="nocase">[^<]*<\/span>)/)
      .map((part, index) => (index % 2 ? part : asText(part)))
      .join('')
  const json = JSON.stringify(item ?? null, (_, value) =>
    typeof value === 'string' ? text(value) : value
  )
  return JSON.parse(json)
}
