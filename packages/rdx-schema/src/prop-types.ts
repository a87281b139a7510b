import type {RdxValue} from 'remark-rdx'
import {typeOf} from './json.js'
import type {PropType} from './schema.js'
import {alternatives, withArticle} from './wording.js'

const examples: Record<PropType, string> = {
  string: '"…"',
  number: '{1}',
  boolean: '{true}',
  enum: '"…"',
  object: '{{"key": 1}}',
  array: '{{[1, 2]}}',
  variable: '{$name}',
  any: '"…"'
}

/** Whether a literal is of a type. No literal is a `variable`, and any string is an `enum`. */
export function fitsType(value: RdxValue, type: PropType): boolean {
  return type === 'any' || typeOf(value) === (type === 'enum' ? 'string' : type)
}

export function describeType({type, values}: {type: PropType; values: string[]}): string {
  return type === 'enum' ? alternatives(values) : withArticle(type)
}

/** An attribute of a type, as an author writes it. */
export function exampleAttribute(name: string, type: PropType): string {
  return `${name}=${examples[type]}`
}
