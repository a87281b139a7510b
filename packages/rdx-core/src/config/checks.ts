import {isRecord} from 'remark-rdx/internal'
import {describe} from '../describe.js'

/** Throws if the value at `path` in a config is wrong. */
export type Check = (value: unknown, path: string) => void

export type Checks<Shape> = Record<keyof Shape, Check>

/** An object with no keys but these, each of which may be left out. */
export function fields<Shape>(checks: Checks<Shape>): Check {
  const known = `unknown key, expected one of \`${Object.keys(checks).join('`, `')}\``
  return entries((key, value, path) => {
    if (!Object.hasOwn(checks, key)) fail(path, known)
    if (value !== undefined) checks[key as keyof Shape](value, path)
  })
}

/** An object with any keys. */
export function each(check: Check): Check {
  return entries((_, value, path) => check(value, path))
}

function entries(check: (key: string, value: unknown, path: string) => void): Check {
  return (object, path) => {
    is('an object', isRecord)(object, path)
    for (const [key, value] of Object.entries(object as object)) {
      check(key, value, path ? `${path}.${key}` : key)
    }
  }
}

export function oneOf(...values: unknown[]): Check {
  return is(`one of ${values.map(describe).join(', ')}`, (value) => values.includes(value))
}

export function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value, path) => {
    if (!test(value)) fail(path, `expected ${expected}, not ${describe(value)}`)
  }
}

function fail(path: string, reason: string): never {
  throw new TypeError(`Invalid config${path && ` at \`${path}\``}: ${reason}`)
}
