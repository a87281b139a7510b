import type {Root} from 'mdast'
import {check} from './check.js'
import {type Diagnostic, toDiagnostic} from './diagnostic.js'
import {resolveSchema} from './resolve/schema.js'
import type {Schema} from './schema.js'

export interface ValidateOptions {
  /** The data of the frontmatter, which a tree does not hold. Without it, that is not checked. */
  matter?: Record<string, unknown> | undefined
}

/**
 * Checks a tree against a schema, and leaves the tree as it is.
 *
 * @returns What is wrong, in document order.
 * @throws If the schema is wrong, or a validator in it is asynchronous.
 */
export function validate(tree: Root, schema: Schema, options?: ValidateOptions): Diagnostic[] {
  const outcome = check(tree, resolveSchema(schema), options?.matter)
  if (!(outcome instanceof Promise)) return outcome.faults.map(toDiagnostic)

  // Nobody will wait for it, and a rejection would end the process.
  outcome.catch(() => {})
  throw new Error(
    'Cannot `validate`: a validator in the schema is asynchronous; use `validateAsync`'
  )
}

/** As `validate`, for a schema with asynchronous validators. */
export async function validateAsync(
  tree: Root,
  schema: Schema,
  options?: ValidateOptions
): Promise<Diagnostic[]> {
  return (await check(tree, resolveSchema(schema), options?.matter)).faults.map(toDiagnostic)
}
