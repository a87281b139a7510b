/** Whether a value is an object with keys, and so neither a list nor a promise. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' &&
    value !== null &&
    !Array.isArray(value) &&
    !(value instanceof Promise)
  )
}

/** A value as a message names it. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  if (isRecord(value)) return 'an object'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'string' ? `\`'${value}'\`` : `\`${String(value)}\``
}
