import type {Root} from 'mdast'
import {failOnErrors, whenReady} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import {check} from './check/document.js'
import {addDefaultProps, withDefaultKeys} from './defaults.js'
import {report} from './diagnostic.js'
import {resolveSchema} from './resolve/schema.js'
import type {Schema} from './schema.js'

/**
 * Checks components and frontmatter against a schema, and fills in its defaults.
 *
 * Faults become messages on the file. The transformer is synchronous unless a validator is not.
 *
 * @throws If the schema is wrong, when the processor is frozen.
 */
export function rdxSchema(schema: Schema): Transformer<Root> {
  const resolved = resolveSchema(schema)

  return (tree, file) => {
    const {matter = {}} = file.data

    return whenReady(check(tree, resolved, matter), ({faults, components, frontmatter}) => {
      for (const fault of faults) report(file, fault)
      for (const component of components) addDefaultProps(component)
      if (frontmatter.output) file.data.matter = withDefaultKeys(matter, frontmatter.output)
      if (resolved.failOnError) failOnErrors(file)
      return tree
    })
  }
}
