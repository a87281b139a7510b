import {loadConfig} from 'rdx-core/node'
import {type Counts, countNames, countNodes} from '../ast/count.js'
import {formatFlag, wantsJson} from '../ast/format-flag.js'
import {createReader} from '../ast/reader.js'
import {toTable} from '../ast/table.js'
import {defineCommand} from '../command.js'
import {eachDocument} from '../each-document.js'
import {toJson} from '../output/json.js'
import {write} from '../output/write.js'
import {configFlags} from '../pipeline.js'

interface Use {
  name: string
  uses: number
  files: number
}

export default defineCommand({
  usage: '[PATHS…]',
  description: `Count words, headings, links and the rest, and the uses of each component.

A path is a file, a folder, a glob, or - for stdin; the default is the working folder.`,
  flags: {format: formatFlag, config: configFlags.config},
  examples: {
    'rdx stats docs': 'Print the totals of a folder',
    'rdx stats docs --format json': 'Print them as JSON, with the counts of each file'
  },

  async run(paths, flags, reporter) {
    const isJson = wantsJson(flags.format)
    const {config} = await loadConfig({path: flags.config, schema: false})
    const read = createReader(config)
    const files: Array<{path: string} & Counts> = []
    const uses = new Map<string, Use>()

    await eachDocument(paths, {limits: config.limits}, reporter, (file) => {
      const {counts, names} = countNodes(read(file))
      files.push({path: file.path, ...counts})
      recordUses(uses, names)
    })

    const sum = (name: keyof Counts) => files.reduce((total, file) => total + file[name], 0)
    const total = {
      files: files.length,
      ...Object.fromEntries(countNames.map((name) => [name, sum(name)]))
    }
    const components = [...uses.values()].sort(
      (a, b) => b.uses - a.uses || (a.name < b.name ? -1 : 1)
    )

    if (isJson) await write(process.stdout, toJson({total, components, files}))
    else if (files.length > 0) await write(process.stdout, toText(total, components))
    await reporter.summary('Read')
  }
})

function recordUses(uses: Map<string, Use>, names: string[]): void {
  const seen = new Set<string>()
  for (const name of names) {
    const use = uses.get(name) ?? {name, uses: 0, files: 0}
    use.uses++
    if (!seen.has(name)) use.files++
    seen.add(name)
    uses.set(name, use)
  }
}

const labels: Record<string, string> = {codeBlocks: 'code blocks', crossRefs: 'cross-references'}

function toText(total: Record<string, number>, components: Use[]): string {
  const totals = toTable(Object.entries(total).map(([name, sum]) => [labels[name] ?? name, sum]))
  if (components.length === 0) return totals
  const rows = components.map(({name, uses, files}) => [name, uses, files])
  return `${totals}\n${toTable([['component', 'uses', 'files'], ...rows])}`
}
