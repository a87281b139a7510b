import {quote} from 'remark-rdx/internal'
import {typeOf} from './json.js'

const longestList = 10

/** `` `a`, `b` or `c` `` */
export function alternatives(names: readonly string[]): string {
  const items = names.slice(0, longestList).map(quote)
  if (names.length > longestList) items.push(`${names.length - longestList} more`)
  const last = items.pop()
  return items.length > 0 ? `${items.join(', ')} or ${last}` : `${last}`
}

/** ``the string `1` ``, `an array` */
export function describeValue(value: unknown): string {
  if (value === undefined) return 'nothing'
  if (value === null) return '`null`'
  if (value === '') return 'an empty string'

  const type = typeOf(value)
  return ['string', 'number', 'boolean'].includes(type)
    ? `the ${type} ${quote(String(value))}`
    : withArticle(type)
}

export function withArticle(noun: string): string {
  return `${/^[aeiou]/.test(noun) ? 'an' : 'a'} ${noun}`
}

export type Path = readonly PropertyKey[]

/** `components.Tabs.allowed_children[0]` */
export function pathText(path: Path): string {
  return path
    .map((key, index) =>
      typeof key === 'number' ? `[${key}]` : `${index ? '.' : ''}${String(key)}`
    )
    .join('')
}
