import type {Node} from 'unist'

/**
 * A deep copy of a tree, many times faster than `structuredClone`. In a node's fields, only arrays
 * and plain objects are copied, which is all that a parser makes.
 */
export function copy<Tree extends Node>(node: Tree): Tree {
  const result: Record<string, unknown> = {...(node as object)}

  for (const key in result) {
    const field = result[key]
    if (typeof field !== 'object' || field === null) continue
    // Three in four objects are a position's, so those have lines of their own for V8 to tune.
    if (key === 'position' && node.position) {
      const {start, end} = node.position
      result.position = {start: {...start}, end: {...end}}
    } else if (key === 'children' && Array.isArray(field)) result.children = field.map(copy)
    else result[key] = copyData(field)
  }
  return result as Tree
}

/** A deep copy of any value, in which only arrays and plain objects are new. */
export function copyData(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyData)
  const prototype = Object.getPrototypeOf(value)
  // A plain object may be from another realm, or have no prototype.
  if (prototype !== Object.prototype && prototype && Object.getPrototypeOf(prototype)) return value

  // Spread first: an author's JSON may have a key `__proto__`, which then is set like any other.
  const result: Record<string, unknown> = {...value}
  for (const key in result) {
    if (typeof result[key] === 'object') result[key] = copyData(result[key])
  }
  return result
}
