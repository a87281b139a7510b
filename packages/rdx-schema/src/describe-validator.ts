import type {StandardJSONSchemaV1, StandardSchemaV1} from '@standard-schema/spec'
import {runValidator} from './standard-schema.js'

interface Description {
  /** The JSON Schema of what it takes, if it offers one. */
  shape: Record<string, unknown> | undefined
  description: string | undefined
  required: boolean
  default: unknown
}

/** What a validator lets on about its prop, for generated types and for editors. */
export async function describeValidator(validator: StandardSchemaV1): Promise<Description> {
  // As in a check: if the validator refuses `undefined`, the prop is required.
  const {issues, value} = await runValidator(validator, undefined)
  const shape = shapeOf(validator['~standard'])
  const description = typeof shape?.description === 'string' ? shape.description : undefined
  return {shape, description, required: issues.length > 0, default: value}
}

function shapeOf({jsonSchema}: StandardSchemaV1.Props & Partial<StandardJSONSchemaV1.Props>) {
  try {
    return jsonSchema?.input({target: 'draft-2020-12'})
  } catch {
    // JSON Schema cannot express every validator.
    return undefined
  }
}
