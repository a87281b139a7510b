/** An object of keys and values, from whichever realm: not an array, a promise or a `Date`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return ['[object Object]', '[object Module]'].includes(Object.prototype.toString.call(value))
}
