import type {RdxValue} from 'remark-rdx'
import {isRecord} from 'remark-rdx/internal'

/** Whether a value comes through `JSON.stringify` unchanged. */
export function isJson(value: unknown, ancestors: unknown[] = []): value is RdxValue {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true
  if (typeof value === 'number') return Number.isFinite(value)
  if (ancestors.includes(value) || !(Array.isArray(value) || isRecord(value))) return false

  const inside = [...ancestors, value]
  return Object.values(value).every((item) => isJson(item, inside))
}

export function cloneJson(value: RdxValue): RdxValue {
  return JSON.parse(JSON.stringify(value))
}

/** As `typeof`, with `null`, `array` and the built-in classes told apart from `object`. */
export function typeOf(value: unknown): string {
  if (typeof value !== 'object' || isRecord(value)) return typeof value
  return Object.prototype.toString.call(value).slice('[object '.length, -1).toLowerCase()
}
