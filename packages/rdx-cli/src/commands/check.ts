import {defineCommand} from '../command.js'
import {eachDocument} from '../each-document.js'
import {configFlags, loadPipeline} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Report every error and warning that rendering would give.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.
A folder gives its .rdx and .md files, less node_modules and what .gitignore files name.`,
  flags: configFlags,
  examples: {
    'rdx check docs': 'Check a folder',
    'rdx check docs --schema schema.json': 'Check components and props too',
    'rdx check "docs/**/*.rdx" "!docs/old"': 'Check what one glob matches, less another'
  },

  async run(paths, flags, reporter) {
    const {config, renderFile} = await loadPipeline(flags)
    await eachDocument(paths, config, reporter, renderFile)
    await reporter.summary()
  }
})
