import {excerpt, isRecord, quote} from 'remark-rdx/internal'

/** CSL-JSON in which each variable has the shape that citeproc-js counts on. */
export type Item = Record<string, unknown>

/** What a file has for one key. A fault may have no key. */
export type Entry = {key: string; item: Item} | {key?: string | undefined; fault: string}

const nameVariable =
  /^(?:(?:\w+-)?(?:author|editor|producer|translator)|chair|compiler|composer|contributor|curator|director|editorial-director|guest|host|illustrator|interviewer|narrator|organizer|performer|recipient|script-writer|series-creator)$/
const dateVariable = /^(?:accessed|issued|submitted|(?:available|event|original)-date)$/
const nameParts = [
  'family',
  'given',
  'literal',
  'suffix',
  'dropping-particle',
  'non-dropping-particle'
]

/** Checks an entry in CSL-JSON. `where` names it in a fault. */
export function toEntry(read: () => unknown, where: string, knownKey?: string): Entry {
  let key = knownKey
  try {
    const data = read()
    if (!isRecord(data)) throw new TypeError('expected fields, such as `title`')
    key ??= scalar(data.id ?? data['citation-key'])
    if (!key) throw new TypeError('expected an `id`')
    return {key, item: toItem(data)}
  } catch (error) {
    // The BibTeX parser adds a code frame.
    const reason = excerpt(
      (error as Error).message.replace(/(?: at line \d+ col \d+)?:?\n.*/s, ''),
      200
    )
    return {key, fault: `${key ? `${quote(key)} ` : ''}${where}: ${reason}`}
  }
}

function toItem(data: Record<string, unknown>): Item {
  const item: Item = {type: 'document'}

  for (const [field, value] of Object.entries(data)) {
    if (value === undefined || value === null || value === '') continue
    // pandoc's YAML has these in lowercase.
    const variable = /^(?:doi|isbn|issn|url)$/.test(field) ? field.toUpperCase() : field

    if (nameVariable.test(field)) item[field] = [value].flat().map((name) => toName(name, field))
    else if (dateVariable.test(field)) item[field] = toDate(value, field)
    else if (scalar(value) !== undefined) item[variable] = scalar(value)
    else if (field.endsWith('title')) throw new TypeError(`expected text in ${quote(field)}`)
  }
  // Styles put the address before it themselves.
  if (item.DOI) item.DOI = String(item.DOI).replace(/^(?:https?:\/\/(?:dx\.)?doi\.org\/|doi:)/i, '')
  return item
}

function toName(value: unknown, field: string): object {
  if (typeof value === 'string') {
    const [family, given, suffix] = value.split(',').map((part) => part.trim())
    return given ? {family, given, ...(suffix && {suffix})} : {literal: value}
  }

  const name = isRecord(value) ? value : {}
  const parts = nameParts.filter((part) => scalar(name[part]))
  if (parts.length === 0) throw new TypeError(`expected names in ${quote(field)}`)
  return Object.fromEntries(parts.map((part) => [part, scalar(name[part])]))
}

function toDate(value: unknown, field: string): object {
  const [date] = [value].flat()
  const fields = isRecord(date) ? date : {raw: date}
  const {year, month, day, season, circa} = fields
  const text = scalar(fields.raw ?? fields.literal)
  const iso = text?.match(/^\d{4}(?:-\d\d?){0,2}(?:\/\d{4}(?:-\d\d?){0,2})?(?=T|$)/)?.[0]
  const range = fields['date-parts'] ?? iso?.split('/').map((end) => end.split('-'))

  const ends = (Array.isArray(range) ? range : [[year, month, day]])
    .map((end) => [end].flat().filter(Boolean).slice(0, 3).map(Number))
    .filter((end) => end.length > 0)
  if (ends.length > 0 && ends.flat().every(Number.isInteger)) {
    // citeproc-js refuses a range whose ends differ in precision.
    const precision = Math.min(...ends.slice(0, 2).map(({length}) => length))
    const parts = ends.slice(0, 2).map((end) => end.slice(0, precision))
    return {'date-parts': parts, ...(scalar(season) && {season}), ...(Boolean(circa) && {circa: 1})}
  }
  if (text) return fields.literal ? {literal: text} : {raw: text}
  throw new TypeError(`expected a date in ${quote(field)}, such as \`2021-03-14\``)
}

function scalar(value: unknown): string | undefined {
  return typeof value === 'string' || typeof value === 'number' ? String(value) : undefined
}
