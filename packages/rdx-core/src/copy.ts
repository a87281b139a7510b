/**
 * A deep copy of a tree, many times faster than `structuredClone`. Only arrays and plain objects
 * are copied, which is all that a parser makes.
 */
export function copy<Value>(value: Value): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy) as Value
  if (Object.getPrototypeOf(value) !== Object.prototype) return value

  // Spread first: an author's JSON may have a key `__proto__`, which then is set like any other.
  const result = {...value} as Record<string, unknown>
  for (const key in result) {
    const field = result[key]
    if (typeof field === 'object') result[key] = copy(field)
  }
  return result as Value
}
