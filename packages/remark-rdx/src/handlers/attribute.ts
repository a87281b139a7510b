import type {RdxAttribute} from '../nodes.js'

/** An attribute as an author writes it. */
export function attributeText({name, value, variable}: RdxAttribute): string {
  if (variable !== undefined) return `${name}={$${variable}}`
  if (value === true) return name
  if (typeof value === 'string') return `${name}=${stringText(value)}`

  const json = jsonText(value)
  // An object's own braces are the second pair.
  return Array.isArray(value) ? `${name}={{${json}}}` : `${name}={${json}}`
}

function stringText(value: string): string {
  const mark = value.includes('"') && !value.includes("'") ? "'" : '"'
  // A backslash needs an escape only where it would be read as one.
  const unsafe = new RegExp(`${mark}|\\\\(?=[\\\\${mark}|]|$)`, 'g')
  return mark + value.replace(unsafe, '\\$&') + mark
}

/** JSON on one line, with a space after each comma and colon. */
export function jsonText(value: unknown): string {
  if (Object.is(value, -0)) return '-0'
  if (Array.isArray(value)) return `[${value.map(jsonText).join(', ')}]`
  if (typeof value !== 'object' || value === null) return JSON.stringify(value) ?? 'null'

  const entries = Object.entries(value).map(
    ([key, item]) => `${JSON.stringify(key)}: ${jsonText(item)}`
  )
  return `{${entries.join(', ')}}`
}
