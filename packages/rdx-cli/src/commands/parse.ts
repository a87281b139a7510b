import {loadConfig} from 'rdx-core/node'
import {createReader} from '../ast/reader.js'
import {defineCommand} from '../command.js'
import {eachDocument} from '../each-document.js'
import {escapeControls} from '../output/json.js'
import {write} from '../output/write.js'
import {configFlags} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Print the RDX AST as JSON.

One file, or - for stdin, gives its tree. A folder, a glob or several paths give an array of
{"path", "tree"}. A document with errors has a tree too.`,
  flags: {
    pretty: {description: 'Indent the JSON'},
    config: configFlags.config
  },
  examples: {
    'rdx parse page.rdx --pretty': 'Print the tree of a page',
    'rdx parse docs > trees.json': 'Save the trees of a folder',
    'echo "<Badge />" | rdx parse -': 'Read from stdin'
  },

  async run(paths, flags, reporter) {
    const {config} = await loadConfig({path: flags.config, schema: false})
    const read = createReader(config)
    const toJson = (value: unknown) =>
      escapeControls(JSON.stringify(value, null, flags.pretty ? 2 : 0))
    let isList = false

    await eachDocument(paths, {limits: config.limits}, reporter, async (file, path) => {
      const tree = read(file)
      // The shape follows the call, so that it stays the same when a folder gains a file.
      if (paths.length === 1 && path === paths[0]) return write(process.stdout, `${toJson(tree)}\n`)

      // Tree by tree, since those of a whole site may not fit in one string.
      const item = toJson({path: file.path, tree})
      const indented = flags.pretty ? item.replace(/^/gm, '  ') : item
      await write(process.stdout, `${isList ? ',' : '['}\n${indented}`)
      isList = true
    })

    if (isList) await write(process.stdout, '\n]\n')
    if (isList || reporter.hasFindings) await reporter.summary('Parsed')
  }
})
