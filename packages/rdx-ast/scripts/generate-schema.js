import {join} from 'node:path'
import {createGenerator} from 'ts-json-schema-generator'

/** The JSON Schema of the tree, from its types. */
export function generateSchema() {
  const path = join(import.meta.dirname, '../src/nodes.ts')
  const generator = createGenerator({path, skipTypeCheck: true, sortProps: false})
  return {title: 'RDX AST', ...generator.createSchema('Root')}
}
