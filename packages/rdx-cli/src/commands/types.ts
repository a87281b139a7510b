import {loadConfig} from 'rdx-core/node'
import {defineCommand, UsageError} from '../command.js'
import {count} from '../output/count.js'
import {outputFlag, writeOutput} from '../output/output-flag.js'
import {isSameFile} from '../output/same-file.js'
import {write} from '../output/write.js'
import {configFlags} from '../pipeline.js'
import {toDeclarations} from '../types/declarations.js'

export default defineCommand({
  usage: '[SCHEMA]',
  description: `Print TypeScript types for the props of a schema's components.

The default is the config's schema. The result imports nothing, and works as .ts or .d.ts.`,
  flags: {output: outputFlag, ...configFlags},
  examples: {
    'rdx types schema.json': 'Print the types',
    'rdx types -o src/props.ts': "Write those of the config's schema to a file"
  },

  async run(paths, {output = '-', ...flags}) {
    const named = flags.schema ? [...paths, flags.schema] : paths
    if (named.length > 1) {
      throw new UsageError(`Got ${named.length} schemas, expected one; join them with \`extends\``)
    }
    const {config, files} = await loadConfig({path: flags.config, schema: named[0]})
    if (!config.schema) {
      throw new UsageError('Missing schema, expected its path, or `schema` in the config')
    }
    for (const file of files) {
      if (await isSameFile(file, output)) {
        throw new UsageError(
          'Cannot write the types over the schema or the config; choose another `--output`'
        )
      }
    }

    const {text, components} = await toDeclarations(config.schema)
    await writeOutput(output, text)
    if (output !== '-')
      await write(process.stderr, `Wrote the types of ${count(components, 'component')}\n`)
  }
})
