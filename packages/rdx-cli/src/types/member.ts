import type {StandardSchemaV1} from '@standard-schema/spec'
import type {PropSchema, PropType} from 'rdx-schema'
import {describeValidator, isStandardSchema} from 'rdx-schema/internal'
import {fromJsonSchema} from './from-json-schema.js'
import {literal, union} from './syntax.js'

/** A prop as a component gets it. It agrees with `InferProps` in rdx-schema. */
export interface Member {
  type: string
  /** Whether it is always there: required, or else given its default. */
  isCertain: boolean
  description: string | undefined
  default: unknown
}

const plainTypes: Record<Exclude<PropType, 'enum'>, string> = {
  string: 'string',
  number: 'number',
  boolean: 'boolean',
  object: '{[key: string]: RdxValue}',
  array: 'RdxValue[]',
  // The host's variables can hold anything.
  variable: 'unknown',
  any: 'unknown'
}

export async function propMember(prop: PropSchema): Promise<Member> {
  if (isStandardSchema(prop)) return validatedMember(prop, undefined)
  if (isStandardSchema(prop.type)) return validatedMember(prop.type, prop.description)

  const {type, values = [], required, description, default: value} = prop as PlainProp
  return {
    type: type === 'enum' ? union(values.map(literal)) : plainTypes[type],
    isCertain: required === true || value !== undefined,
    description,
    default: value
  }
}

type PlainProp = Extract<PropSchema<PropType>, {type: PropType}>

async function validatedMember(
  validator: StandardSchemaV1,
  description: string | undefined
): Promise<Member> {
  const {shape, required, default: value, ...own} = await describeValidator(validator)
  return {
    type: fromJsonSchema(shape),
    isCertain: required || value !== undefined,
    description: description ?? own.description,
    default: value
  }
}
