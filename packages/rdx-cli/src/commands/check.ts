import {checkDocuments, checkFlags} from '../check/check-documents.js'
import {defineCommand} from '../command.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `Report every error and warning that rendering would give.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.
A folder gives its .rdx and .md files, less node_modules and what .gitignore files name.`,
  flags: checkFlags,
  examples: {
    'rdx check docs': 'Check a folder',
    'rdx check docs --schema schema.json': 'Check components and props too',
    'rdx check docs --links --images': 'Find broken links, anchors and images too',
    'rdx check --format github --max-warnings 0': 'Annotate a pull request, and allow no warning',
    'rdx check "docs/**/*.rdx" "!docs/old"': 'Check what one glob matches, less another'
  },

  run: checkDocuments
})
