import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {Fault} from '../diagnostic.js'
import {typeOf} from '../json.js'
import type {Issue} from '../standard-schema.js'
import {type Path, pathText} from '../wording.js'

/** Reports an issue that the frontmatter's Standard Schema found. */
export function frontmatterType(issue: Issue, matter: unknown, place: Position | undefined): Fault {
  const {path, message} = issue
  const value = valueAt(matter, path)
  const key = pathText(path)
  const fault = {ruleId: 'frontmatter-type', subject: undefined, place} as const

  if (value === undefined) {
    return {
      ...fault,
      message: `missing key ${quote(key)} (${message})`,
      fix: 'add it',
      expected: [key]
    }
  }
  return {
    ...fault,
    message: `invalid ${path.length > 0 ? `key ${quote(key)}` : 'data'} (${message})`,
    fix: 'correct it',
    actual: typeof value === 'object' ? typeOf(value) : String(value)
  }
}

function valueAt(data: unknown, path: Path): unknown {
  let value = data
  for (const key of path) {
    value = Object.hasOwn(Object(value), key) ? Object(value)[key] : undefined
  }
  return value
}
