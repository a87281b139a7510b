import type {Root as MdastRoot} from 'mdast'
import type {Root as RdxRoot} from 'rdx-ast'
import {check} from './check/document.js'
import {type Diagnostic, toDiagnostic} from './diagnostic.js'
import {readAst} from './read/ast.js'
import {resolveSchema} from './resolve/schema.js'
import type {Schema} from './schema.js'

type Root = MdastRoot | RdxRoot

export interface ValidateOptions {
  /** The data of the frontmatter, which mdast does not hold. Without it, that is not checked. */
  matter?: Record<string, unknown> | undefined
}

/**
 * Checks mdast or an RDX AST against a schema, and leaves the tree as it is.
 *
 * @returns What is wrong, in document order.
 * @throws If the tree is neither, the schema is wrong, or a validator in it is asynchronous.
 */
export function validate(tree: Root, schema: Schema, options?: ValidateOptions): Diagnostic[] {
  const outcome = checkTree(tree, schema, options)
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
  return (await checkTree(tree, schema, options)).faults.map(toDiagnostic)
}

function checkTree(input: Root, schema: Schema, options: ValidateOptions | undefined) {
  const {tree, matter} = readAst(input)
  return check(tree, resolveSchema(schema), options?.matter ?? matter)
}
