// Most frontmatter is a few `key: value` lines. The YAML parser takes longer over those than the
// direct parser does over the page, so they are read here. Whatever is in doubt is left to it.

const entry = /( *)([a-zA-Z][\w-]{0,99}):(?: +(?! )(\P{Cc}+))?(?:(?:\r?\n)+|$)/uy
const keyword = /^(?:true|false|null)$/i
const quoted = /^(?:"[^"\\]*"|'[^']*')$/
const integer = /^(?:0|[1-9]\d{0,14})$/
const plain = /^[\p{L}/](?!.*(?:: | #|[: ]$))/su
const list = /^\[[^[\]{}:#]+\]$/

type Mapping = Record<string, unknown>

/** The data in YAML that has only simple values, two levels deep at most. Nothing for any other. */
export function readFlatYaml(text: string): Mapping | undefined {
  const top: Mapping = {}
  /** The mapping under a key with no value, and the indentation of its first entry. */
  let inner: {mapping: Mapping; indent?: string} | undefined
  entry.lastIndex = 0

  while (entry.lastIndex < text.length) {
    const [, indent, key, source] = entry.exec(text) ?? []
    if (!key || keyword.test(key)) return
    if (inner && indent) inner.indent ??= indent
    if (indent ? inner?.indent !== indent || !source : inner && !inner.indent) return

    const mapping = inner && indent ? inner.mapping : top
    const value = source === undefined ? {} : readValue(source)
    if (value === undefined || Object.hasOwn(mapping, key)) return
    mapping[key] = value
    if (!indent) inner = source === undefined ? {mapping: value as Mapping} : undefined
  }
  return inner && !inner.indent ? undefined : top
}

function readValue(text: string): unknown {
  if (!list.test(text)) return readScalar(text)
  const items = text.slice(1, -1).split(',')
  const values = items.map((item) => readScalar(item.replace(/^ | $/g, '')))
  return values.includes(undefined) ? undefined : values
}

function readScalar(text: string): unknown {
  if (quoted.test(text)) return text.slice(1, -1)
  if (text === 'true' || text === 'false') return text === 'true'
  if (integer.test(text)) return Number(text)
  return plain.test(text) && !keyword.test(text) ? text : undefined
}
