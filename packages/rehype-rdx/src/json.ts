import type {RdxValue} from 'remark-rdx'

/**
 * A deep copy of `value` as plain JSON, without what JSON cannot hold.
 *
 * Unlike `JSON.stringify`, it survives a cycle, which a YAML alias can make, and a big integer.
 */
export function toJson(value: unknown, ancestors: unknown[] = []): RdxValue | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value
  if (typeof value === 'number') return Number.isFinite(value) ? value : String(value)
  if (typeof value === 'bigint') return String(value)
  if (typeof value !== 'object' || ancestors.includes(value)) return undefined

  const inside = [...ancestors, value]
  // Dates and URLs, above all. A document cannot make a function, so this is the host's.
  if ('toJSON' in value && typeof value.toJSON === 'function') return toJson(value.toJSON(), inside)
  if (Array.isArray(value)) return Array.from(value, (item) => toJson(item, inside) ?? null)

  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => {
      const json = toJson(item, inside)
      return json === undefined ? [] : [[key, json]]
    })
  )
}
