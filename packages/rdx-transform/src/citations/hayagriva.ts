import {isRecord} from 'remark-rdx/internal'

type Fields = Record<string, unknown>

/** CSL's types, by `type`, or by `type in type of the parent`. */
const types = new Map([
  ['anthology', 'book'],
  ['anthos', 'chapter'],
  ['article', 'article-journal'],
  ['article in blog', 'post-weblog'],
  ['article in conference', 'paper-conference'],
  ['article in newspaper', 'article-newspaper'],
  ['article in proceedings', 'paper-conference'],
  ['audio', 'song'],
  ['blog', 'post-weblog'],
  ['case', 'legal_case'],
  ['misc', 'document'],
  ['proceedings', 'book'],
  ['repository', 'software'],
  ['video', 'motion_picture'],
  ['web', 'webpage']
])

/** CSL-JSON for an entry of a YAML file that maps keys to entries. CSL's own fields pass through. */
export function fromHayagriva(entry: unknown): unknown {
  if (!isRecord(entry)) return entry
  const parent = fieldsOf([entry.parent].flat()[0])
  const inherited = (field: string) => entry[field] ?? parent[field]
  const type = String(entry.type ?? 'misc').toLowerCase()
  const serial = fieldsOf(inherited('serial-number'))
  const publisher = inherited('publisher')

  const mapped = {
    type: types.get(`${type} in ${String(parent.type).toLowerCase()}`) ?? types.get(type) ?? type,
    title: plain(entry.title),
    author: names(entry.author),
    editor: names(inherited('editor')),
    issued: inherited('date') ?? entry.year,
    'container-title': plain(parent.title) ?? entry.journal,
    volume: inherited('volume'),
    issue: inherited('issue'),
    edition: inherited('edition'),
    page: entry['page-range'] ?? entry.pages,
    publisher: fieldsOf(publisher).name ?? publisher ?? inherited('organization'),
    'publisher-place': fieldsOf(publisher).location ?? inherited('location'),
    url: plain(entry.url),
    accessed: fieldsOf(entry.url).date,
    doi: serial.doi,
    isbn: serial.isbn,
    issn: serial.issn
  }
  const given = Object.entries(mapped).filter(([, value]) => value !== undefined)
  return {...entry, ...Object.fromEntries(given)}
}

function names(value: unknown): unknown[] | undefined {
  if (value === undefined || value === null) return undefined
  return [value].flat().map((name) => {
    const {name: family, 'given-name': given, prefix, suffix} = fieldsOf(name)
    return family ? {family, given, suffix, 'non-dropping-particle': prefix} : name
  })
}

/** Text may be `{value, …}`. */
function plain(value: unknown): unknown {
  return fieldsOf(value).value ?? value
}

function fieldsOf(value: unknown): Fields {
  return isRecord(value) ? value : {}
}
