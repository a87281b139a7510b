import {defineSchema, type Schema} from 'rdx-schema'
import type {Input} from '../draft.js'
import type {Problem} from '../problem.js'
import {type JsonPath, locateKey, locateSyntaxError} from './locate-json.js'

/** There is no value if the editor is empty, or has a problem. */
interface Reading<Value> {
  value?: Value
  problems: Problem[]
}

export function readSchema(text: string): Reading<Schema> {
  return read('schema', text, (value) => defineSchema(value as Schema<never>))
}

export function readVariables(text: string): Reading<Record<string, unknown>> {
  return read('variables', text, (value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) {
      throw new Error('Invalid variables: expected an object, such as `{"name": "Tides"}`')
    }
    return value as Record<string, unknown>
  })
}

function read<Value>(input: Input, text: string, check: (value: unknown) => Value): Reading<Value> {
  if (!text.trim()) return {problems: []}

  try {
    return {value: check(JSON.parse(text)), problems: []}
  } catch (error) {
    const {message, path = []} = error as Error & {path?: JsonPath}
    const fault =
      error instanceof SyntaxError
        ? locateSyntaxError(text, message)
        : {message, ...locateKey(text, path)}
    return {problems: [{input, severity: 'error', ...fault}]}
  }
}
