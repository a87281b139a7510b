import {defineCommand, UsageError} from '../command.js'
import {withDocument} from '../each-document.js'
import {isSameFile} from '../output/same-file.js'
import {printDocument} from '../output/write.js'
import {writeFile} from '../output/write-file.js'
import {configFlags, loadPipeline} from '../pipeline.js'

export default defineCommand({
  usage: 'FILE',
  description: `Print a document as an HTML fragment. FILE may be - for stdin.

A document with errors gives no HTML, unless the config has \`errors: 'render'\`.`,
  flags: {
    output: {short: 'o', value: 'FILE', description: 'Write to this file, not to stdout'},
    ...configFlags
  },
  examples: {
    'rdx render page.rdx': 'Print the HTML',
    'rdx render page.rdx -o page.html': 'Write it to a file',
    'echo "# Hello" | rdx render -': 'Read from stdin'
  },

  async run(paths, {output = '-', ...flags}, reporter) {
    const [path] = paths
    if (!path || paths.length > 1) {
      const found = path ? `${paths.length} files` : 'no file'
      throw new UsageError(`Got ${found} to render, expected one, or \`-\` for stdin`)
    }
    if (await isSameFile(path, output)) {
      throw new UsageError('Cannot write the HTML over its own source; choose another `--output`')
    }

    const {config, renderFile} = await loadPipeline(flags)
    const html = await withDocument(path, config, reporter, renderFile)
    if (reporter.hasFindings) await reporter.summary()
    if (html === undefined) return

    const text = html && `${html}\n`
    if (output !== '-') await writeFile(output, text)
    else await printDocument(text)
  }
})
