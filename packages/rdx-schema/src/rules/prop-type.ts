import type {RdxValue} from 'remark-rdx'
import {quote} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import {typeOf} from '../json.js'
import {describeType, exampleAttribute, fitsType} from '../prop-types.js'
import type {PlainProp} from '../resolve/prop.js'
import type {PropType} from '../schema.js'
import {describeValue} from '../wording.js'
import type {PropUse} from './prop.js'

/** Reports a literal of the wrong type. */
export function propType(use: PropUse, prop: PlainProp, value: RdxValue): Fault | undefined {
  if (fitsType(value, prop.type)) return undefined

  const {subject, name, place} = use
  const rewritten = rewrite(value, prop.type)
  return {
    ruleId: 'prop-type',
    subject,
    place,
    message: `prop ${quote(name)} takes ${describeType(prop)}, not ${describeValue(value)}`,
    fix: rewritten
      ? `write ${quote(`${name}=${rewritten}`)}`
      : `write it like ${quote(exampleAttribute(name, prop.type))}`,
    actual: typeOf(value),
    expected: [prop.type]
  }
}

/** The right spelling of a value that only has quotes for braces, or braces for quotes. */
function rewrite(value: RdxValue, type: PropType): string | undefined {
  if (type === 'string' && typeof value === 'number') return `"${value}"`
  if (typeof value !== 'string') return undefined
  if (type === 'number' && /^-?(0|[1-9]\d*)(\.\d+)?$/.test(value)) return `{${value}}`
  if (type === 'boolean' && /^(true|false)$/.test(value)) return `{${value}}`
  return undefined
}
