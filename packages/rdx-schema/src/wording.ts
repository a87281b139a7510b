import {typeOf} from './json.js'

const longestQuote = 60
const longestList = 10

// Controls drive a terminal, and the marks of direction reorder the rest of the line.
const unprintable = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu

/** An author's text, made fit for a message: short, on one line, and inert in a terminal. */
export function excerpt(text: string, length = longestQuote): string {
  const short =
    text.length > length ? `${text.slice(0, length).replace(/[\ud800-\udbff]$/, '')}…` : text
  return short.replace(
    unprintable,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`
  )
}

export function quote(text: string): string {
  return `\`${excerpt(text)}\``
}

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
