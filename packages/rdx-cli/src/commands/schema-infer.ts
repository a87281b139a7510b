import {existsSync, statSync} from 'node:fs'
import type {Root} from 'mdast'
import {loadConfig} from 'rdx-core/node'
import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {defineCommand, UsageError} from '../command.js'
import {eachDocument} from '../each-document.js'
import {findDoubts} from '../infer/doubts.js'
import {inferSchema} from '../infer/infer-schema.js'
import {recordUsage, type Usage} from '../infer/usage.js'
import {count} from '../output/count.js'
import {outputFlag, writeOutput} from '../output/output-flag.js'
import {configFlags} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Print a first schema, from the components that pages use.

The same pages pass under it. Props are required, or enums, only where many pages agree.`,
  flags: {
    output: outputFlag,
    force: {description: 'Replace the output file if it exists'},
    config: configFlags.config
  },
  examples: {
    'rdx schema infer docs': 'Print the schema',
    'rdx schema infer docs -o schema.json': 'Write it to a file'
  },

  async run(paths, {output = '-', force, ...flags}, reporter) {
    if (!force && output !== '-' && existsSync(output) && statSync(output).isFile()) {
      throw new UsageError(
        `\`${output}\` exists, and may hold edits; pass \`--force\` to replace it`
      )
    }
    const {verbatim, limits, frontmatter} = (await loadConfig({path: flags.config, schema: false}))
      .config
    const parser = unified().use(remarkRdx, {verbatim, limits, frontmatter}).use(rdxParser)
    const usage: Usage = new Map()

    await eachDocument(paths, {limits}, reporter, async (file) => {
      const tree = parser.parse(file) as Root
      recordUsage(usage, tree, file.path)
      await parser.run(tree, file)
    })
    await reporter.messages(findDoubts(usage))

    // After a mistyped path, a schema of what is left would look whole.
    if (reporter.exitCode !== 2) {
      await writeOutput(output, `${JSON.stringify(inferSchema(usage), undefined, 2)}\n`)
    }
    const props = [...usage.values()].reduce((sum, {props}) => sum + props.size, 0)
    await reporter.summary('Read', [count(usage.size, 'component'), count(props, 'prop')])
  }
})
