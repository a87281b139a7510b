import type {RdxValue} from 'remark-rdx'
import {quote} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import type {PlainProp} from '../resolve/prop.js'
import {suggest} from '../suggest.js'
import {alternatives, describeValue} from '../wording.js'
import type {PropUse} from './prop.js'

/** Reports a string that is none of an enum's values. */
export function enumValue(use: PropUse, prop: PlainProp, value: RdxValue): Fault | undefined {
  const {type, values} = prop
  if (type !== 'enum' || typeof value !== 'string' || values.includes(value)) return undefined

  const found = value ? quote(value) : describeValue(value)
  return {
    ruleId: 'enum-value',
    subject: use.subject,
    place: use.place,
    message: `prop ${quote(use.name)} takes ${alternatives(values)}, not ${found}`,
    fix: 'use one of those, or add it to `values` in the schema',
    actual: value,
    expected: values,
    suggestion: suggest(value, values)
  }
}
