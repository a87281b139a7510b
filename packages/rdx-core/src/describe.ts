import {isRecord} from 'remark-rdx/internal'

/** A value as a message names it. */
export function describe(value: unknown): string {
  if (Array.isArray(value)) return 'an array'
  if (value instanceof Promise) return 'a promise'
  if (isRecord(value)) return 'an object'
  if (typeof value === 'function') return 'a function'
  return typeof value === 'string' ? `\`'${value}'\`` : `\`${String(value)}\``
}
