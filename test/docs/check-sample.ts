import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import Markdoc from '@markdoc/markdoc'
import {compile} from '@mdx-js/mdx'
import {transform} from 'esbuild'
import {fromHtml} from 'hast-util-from-html'
import {render} from 'rdx-core'
import {loadConfig} from 'rdx-core/node'
import {parse as parseToml} from 'smol-toml'
import {VFile} from 'vfile'
import {expect} from 'vitest'
import {parse} from 'yaml'
import {checkMentionedCommand, runCommands} from './commands.js'
import {root, type Sample} from './manual.js'
import {runModule} from './modules.js'
import {isConfig, writeSample} from './project.js'

type Check = (sample: Sample, folder: string) => unknown

/** By language and mark. These compare the outputs that follow their sample. */
const runners: Record<string, Check> = {
  js: runModule,
  jsx: runModule,
  ts: runModule,
  tsx: runModule,
  svelte: runModule,
  sh: runCommands,
  rdx: renderRight,
  'rdx wrong': renderWrong
}

/** These give no output. */
const readers: Record<string, Check> = {
  config: (_, cwd) => loadConfig({cwd}),
  schema: ({name}, cwd) => loadConfig({cwd, schema: name}),
  css: checkStyles,
  html: ({value}) =>
    fromHtml(value, {fragment: true, onerror: (error) => expect.unreachable(error.reason)}),
  json: ({value}) => JSON.parse(value),
  toml: ({value}) => parseToml(value),
  yaml: ({value}) => {
    parse(value)
    for (const [, command] of value.matchAll(/run: (.*)/g)) checkMentionedCommand(command)
  },
  mdx: ({value}) => compile(value),
  markdoc: ({value}) => {
    const errors = Markdoc.validate(Markdoc.parse(value)).map(({error}) => error.id)
    expect(errors.filter((id) => id !== 'tag-undefined')).toEqual([])
  }
}

/** What cannot run here. The script of an Astro file is type-checked, and the hosts' tests build it. */
const notRun = ['astro', 'lua', 'text diagram']

/** Rejects if the sample does not do what its page says, or if nothing here can tell. */
export async function checkSample(sample: Sample, folder: string): Promise<void> {
  const kind = kindOf(sample)
  writeSample(folder, sample)

  if (runners[kind]) await runners[kind](sample, folder)
  else if (sample.outputs.length > 0) throw new Error(`A \`${kind}\` fence gives no output`)
  else if (readers[kind]) await readers[kind](sample, folder)
  else if (!notRun.includes(kind))
    throw new Error(`Nothing checks a \`${kind}\` fence here; see docs/architecture.md`)
}

function kindOf({lang, mark, name = ''}: Sample): string {
  if (mark) return `${lang} ${mark}`
  if (isConfig(name)) return 'config'
  return /schema\.json$|^schema\.ts$/.test(name) ? 'schema' : lang
}

async function renderRight(sample: Sample, folder: string): Promise<void> {
  const {html, messages} = await renderDocument(sample, folder)
  expect(messages.map(String)).toEqual([])
  for (const {value} of sample.outputs) expect(html).toBe(value)
}

/** Under a heading that is a rule id, the fault has to be of that rule. */
async function renderWrong(sample: Sample, folder: string): Promise<void> {
  const {messages} = await renderDocument(sample, folder)
  const ruleIds = messages.map(({ruleId}) => ruleId)
  expect(ruleIds).not.toEqual([])
  const [, ruleId] = /^### `([a-z-]+)`$/.exec(sample.heading) ?? []
  if (ruleId) expect(ruleIds).toContain(ruleId)
  for (const {value} of sample.outputs) expect(messages.join('\n')).toBe(value)
}

async function renderDocument({name = 'page.rdx', value}: Sample, cwd: string) {
  const {config} = await loadConfig({cwd})
  // Only a host can render a layout that is a module.
  const blueprints = Object.entries(config.blueprints ?? {}).filter(
    ([, blueprint]) => typeof (blueprint.layout ?? blueprint) !== 'string'
  )
  const file = new VFile({cwd, path: join(cwd, name), value})
  return render(file, {...config, blueprints: Object.fromEntries(blueprints), errors: 'render'})
}

/** Each custom property has to be one that our stylesheets read. */
async function checkStyles({value}: Sample, folder: string): Promise<void> {
  const paths = [
    createRequire(join(folder, 'page.js')).resolve('rdx-components/style.css'),
    join(root, 'packages/rdx-cli/static/shell.css')
  ]
  const sheets = paths.map((path) => readFileSync(path, 'utf8')).join('\n')
  const read = [...sheets.matchAll(/var\(\s*(--[\w-]+)/g)].map(([, name]) => name)

  expect((await transform(value, {loader: 'css'})).warnings).toEqual([])
  for (const name of value.match(/--[\w-]+/g) ?? []) expect(read).toContain(name)
}
