import {loadConfig} from 'rdx-core/node'
import {printable} from 'remark-rdx/internal'
import {formatFlag, wantsJson} from '../ast/format-flag.js'
import {createReader} from '../ast/reader.js'
import {findReferences, type Mention} from '../ast/references.js'
import {createResolver, type Resolved} from '../ast/resolve.js'
import {toTable} from '../ast/table.js'
import {defineCommand} from '../command.js'
import {eachDocument} from '../each-document.js'
import {count} from '../output/count.js'
import {toJson} from '../output/json.js'
import {write} from '../output/write.js'
import {configFlags} from '../pipeline.js'

export default defineCommand({
  usage: '[PATHS…]',
  description: `List labels, cross-references and citations, and warn of those that are unresolved.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.
Citations are looked up in the files that a page names under \`bibliography\`.`,
  flags: {
    check: {description: 'Fail for what is unresolved, and for a repeated label'},
    format: formatFlag,
    config: configFlags.config
  },
  examples: {
    'rdx refs paper.rdx': 'List the references of a page',
    'rdx refs docs --check': 'Fail, in CI, if one leads nowhere',
    'rdx refs docs --format json': 'Print them as JSON'
  },

  async run(paths, flags, reporter) {
    const isJson = wantsJson(flags.format)
    const {config} = await loadConfig({path: flags.config, schema: false})
    const read = createReader(config)
    const resolve = createResolver(config, {fatal: flags.check === true})
    const pages: Array<{path: string} & Resolved> = []

    await eachDocument(paths, {limits: config.limits}, reporter, async (file) => {
      const found = await resolve(file, findReferences(read(file)))
      pages.push({path: file.path, ...found})
      if (!isJson) await write(process.stdout, toText(file.path, found))
    })

    if (isJson) await write(process.stdout, toJson(pages))
    const total = (key: keyof Resolved) => pages.reduce((sum, page) => sum + page[key].length, 0)
    await reporter.summary('Read', [
      count(total('labels'), 'label'),
      count(total('crossRefs'), 'cross-reference'),
      count(total('citations'), 'citation')
    ])
  }
})

function toText(path: string, {labels, crossRefs, citations}: Resolved): string {
  const row = ({id, position: {start}}: Mention, what: string, note: string) => [
    `  ${start.line}:${start.column}`,
    what,
    id,
    note
  ]
  const rows = [
    ...labels.map((label) => row(label, 'label', label.kind)),
    ...crossRefs.map((each) => row(each, 'cross-ref', each.resolved ? '' : 'unresolved')),
    ...citations.map((each) => row(each, 'citation', each.resolved ? '' : 'unresolved'))
  ]
  return rows.length > 0 ? `${printable(path)}\n${toTable(rows)}\n` : ''
}
