import type {StandardSchemaV1} from '@standard-schema/spec'
import type {RdxValue} from 'remark-rdx'
import {isAttributeName, quote} from 'remark-rdx/internal'
import {cloneJson, isJson} from '../json.js'
import {describeType, fitsType} from '../prop-types.js'
import {type PropType, propTypes} from '../schema.js'
import {isStandardSchema} from '../standard-schema.js'
import {alternatives} from '../wording.js'
import type {Field} from './field.js'

export type ResolvedProp = PlainProp | ValidatedProp

export interface PlainProp {
  type: PropType
  description: string | undefined
  required: boolean
  /** Empty unless the type is `enum`. */
  values: string[]
  default?: RdxValue
}

export interface ValidatedProp {
  type: 'validator'
  description?: string | undefined
  validator: StandardSchemaV1
  /** Its place in the schema: a validator's default is not known until it is asked for. */
  field: Field
}

const keys = ['type', 'required', 'values', 'default', 'description'] as const

/** Reads props given by name, or as `[name, prop]` pairs. */
export function resolveProps(field: Field): Map<string, ResolvedProp> {
  const props = new Map<string, ResolvedProp>()
  if (!field.present) return props
  if (isStandardSchema(field.value)) {
    field.fail('expected an object of props, not one validator; with Zod, pass its `.shape`')
  }

  const entries = Array.isArray(field.value) ? field.items().map(readPair) : field.entries()
  for (const [name, entry] of entries) {
    if (!isAttributeName(name)) {
      entry.fail(
        `${quote(name)} cannot name a prop, expected a letter or \`_\`, ` +
          'then letters, digits, `_` or `-`'
      )
    }
    if (props.has(name)) entry.fail(`${quote(name)} is declared twice; keep one`)
    props.set(name, resolveProp(entry))
  }
  return props
}

function readPair(field: Field): [string, Field] {
  const [name, prop, extra] = Array.isArray(field.value) ? field.items() : []
  return name && prop && !extra ? [name.string(), prop] : field.expected('a `[name, prop]` pair')
}

function resolveProp(field: Field): ResolvedProp {
  if (isStandardSchema(field.value)) return {type: 'validator', validator: field.value, field}
  if (typeof field.value === 'string') field.expected('an object such as `{"type": "string"}`')

  const fields = field.fields(keys)
  const description = fields.description.present ? fields.description.string() : undefined

  if (isStandardSchema(fields.type.value)) {
    for (const extra of [fields.required, fields.values, fields.default]) {
      if (extra.present) extra.fail('the validator in `type` decides this; say it there')
    }
    return {type: 'validator', description, validator: fields.type.value, field}
  }

  const type = readType(fields.type)
  const prop: PlainProp = {
    type,
    description,
    required: fields.required.boolean() ?? false,
    values: readValues(fields.values, type)
  }
  if (fields.default.present) prop.default = readDefault(fields.default, prop)
  return prop
}

function readType(field: Field): PropType {
  const {value} = field
  if (typeof value !== 'string') field.expected(`one of ${alternatives(propTypes)}`)
  return (
    propTypes.find((type) => type === value) ??
    field.unknown(`type ${quote(value)}`, value, propTypes)
  )
}

function readValues(field: Field, type: PropType): string[] {
  if (type !== 'enum') {
    return field.present ? field.fail('only an `enum` has values; set `type` to `enum`') : []
  }

  const values = field.present ? field.items().map((item) => item.string()) : []
  return values.length > 0 ? values : field.fail('an `enum` needs values; list at least one')
}

function readDefault(field: Field, prop: PlainProp): RdxValue {
  const {value} = field
  if (prop.type === 'variable') field.fail('a `variable` has no default; remove it')
  if (!isJson(value)) field.fail('a default has to be JSON: no functions, dates, `NaN` or cycles')
  if (!fitsType(value, prop.type)) field.expected(describeType(prop))
  if (prop.type === 'enum' && !prop.values.includes(String(value))) {
    field.unknown(`value ${quote(String(value))}`, String(value), prop.values)
  }
  return cloneJson(value)
}
