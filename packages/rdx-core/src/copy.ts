// Both go key by key, since V8 is slow to spread objects of many shapes.

import type {Node, Position} from 'unist'

type Fields = Record<string, unknown>

/** A deep copy of a tree, many times faster than `structuredClone`. */
export function copy<Tree extends Node>(node: Tree): Tree {
  const result: Fields = {}

  for (const key in node) {
    const field = node[key]
    // The keys that most nodes have are set by name, which is faster again.
    if (key === 'type') result.type = field
    else if (key === 'value' && typeof field === 'string') result.value = field
    else if (key === 'children' && Array.isArray(field)) result.children = field.map(copy)
    else if (key === 'position' && field)
      result.position = copyPosition(field as unknown as Position)
    else set(result, key, copyData(field))
  }
  return result as Tree
}

/** Only arrays and plain objects are copied, which is all that a parser makes. */
export function copyData(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copyData)
  if (value.constructor !== Object && !isPlain(value)) return value

  const result: Fields = {}
  for (const key in value) set(result, key, copyData((value as Fields)[key]))
  return result
}

function copyPosition({start, end}: Position): Position {
  return {
    start: {line: start.line, column: start.column, offset: start.offset},
    end: {line: end.line, column: end.column, offset: end.offset}
  }
}

/** It may be from another realm, have no prototype, or have a key `constructor`. */
function isPlain(value: object): boolean {
  return Object.getPrototypeOf(Object.getPrototypeOf(value) ?? value) === null
}

/** An author's JSON may have a key `__proto__`, and assigning to that sets the prototype. */
function set(object: Fields, key: string, value: unknown): void {
  if (key !== '__proto__') object[key] = value
  else {
    Object.defineProperty(object, key, {
      value,
      configurable: true,
      enumerable: true,
      writable: true
    })
  }
}
