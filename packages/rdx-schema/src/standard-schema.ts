import type {StandardSchemaV1} from '@standard-schema/spec'
import type {Pending} from 'remark-rdx/internal'
import {excerpt} from 'remark-rdx/internal'
import type {Path} from './wording.js'

export interface Issue {
  message: string
  path: Path
}

/** A validator's answer: `value` is its output when there are no issues. */
export interface Verdict {
  issues: Issue[]
  value?: unknown
}

// Validators quote the value that they refuse, however long it is.
const longestMessage = 200

export function isStandardSchema(value: unknown): value is StandardSchemaV1 {
  return typeof Object(value)['~standard']?.validate === 'function'
}

/** Runs a validator. One that throws, as `new URL(value)` does, has refused the value. */
export function runValidator(validator: StandardSchemaV1, value: unknown): Pending<Verdict> {
  try {
    const result = validator['~standard'].validate(value)
    return 'then' in result ? Promise.resolve(result).then(verdict, crash) : verdict(result)
  } catch (error) {
    return crash(error)
  }
}

function verdict(result: StandardSchemaV1.Result<unknown>): Verdict {
  if (!result.issues) return {issues: [], value: result.value}

  const issues = result.issues.length > 0 ? result.issues : [{message: 'Invalid value'}]
  return {
    issues: Array.from(issues, ({message, path = []}: StandardSchemaV1.Issue) => ({
      message: excerpt(message, longestMessage),
      path: Array.from(path, (segment) => (typeof segment === 'object' ? segment.key : segment))
    }))
  }
}

function crash(error: unknown): Verdict {
  return verdict({issues: [{message: `The validator threw ${String(error)}`}]})
}
