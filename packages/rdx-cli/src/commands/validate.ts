import {checkDocuments, checkFlags} from '../check/check-documents.js'
import {defineCommand} from '../command.js'

export default defineCommand({
  usage: '[PATHS…] --schema FILE',
  description: `Check documents against a schema.

It is \`rdx check\`, but refuses to run without a schema, from --schema or from the config.`,
  flags: checkFlags,
  examples: {
    'rdx validate page.rdx --schema schema.json': 'Check a page',
    'rdx validate docs': "Check a folder against the config's schema"
  },

  run: (paths, flags, reporter) => checkDocuments(paths, {...flags, needsSchema: true}, reporter)
})
