import {resolveSchema} from './resolve/schema.js'
import type {PropType, Schema} from './schema.js'

/**
 * Checks a schema and gives it back, with its literal types kept for `InferProps`.
 *
 * @throws If the schema is wrong, with the path to the fault.
 */
export function defineSchema<const Defined extends Schema<PropType>>(schema: Defined): Defined {
  resolveSchema(schema)
  return schema
}
