import {execFileSync} from 'node:child_process'
import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import ts from 'typescript'
import {embeds, standard} from '../../packages/rdx-components/dist/index.js'
import {publicAssets, publicEntries} from '../entries.js'
import {projects, readManifest, root} from '../workspace.js'

const read = (path) => readFileSync(path, 'utf8')
const matches = (text, pattern) => Array.from(text.matchAll(pattern), ([, found]) => found)

/** What the built packages offer now, in the shape of `listing`, which is what they promised. */
export function readSurface(listing) {
  const config = JSON.parse(read(join(root, 'packages/rdx-core/config.schema.json')))
  const components = Object.entries({...standard.components, ...embeds.components})

  return new Map([
    ...modules(),
    ...publicAssets().map(({specifier}) => [`file ${specifier}`, []]),
    ...bins(),
    ...commands(),
    ['config keys', Object.keys(config.properties)],
    ...components.map(([name, {props = {}}]) => [`component ${name}`, Object.keys(props)]),
    ['rule ids', ruleIds(listing.get('rule ids') ?? [])]
  ])
}

function modules() {
  const entries = publicEntries().flatMap(({specifier, types, server}) => [
    [specifier, types],
    ...(server ? [[`${specifier} (react-server)`, server.replace(/\.js$/, '.d.ts')]] : [])
  ])
  const paths = entries.map(([, path]) => path)
  const program = ts.createProgram(paths, {module: ts.ModuleKind.NodeNext, noLib: true, types: []})
  const checker = program.getTypeChecker()

  return entries.map(([specifier, path]) => {
    const source = program.getSourceFile(path)
    if (!source) throw new Error(`Cannot find ${path}; run \`npm run build\``)
    const module = checker.getSymbolAtLocation(source)
    // What `import * as` would hold, so without a value that is exported as a type only.
    const values = checker.getTypeOfSymbol(module).getProperties()
    const types = checker.getExportsOfModule(module).filter((symbol) => !values.includes(symbol))
    const names = [...values.map(({name}) => name), ...types.map(({name}) => `type ${name}`)]
    return [`module ${specifier}`, names]
  })
}

function bins() {
  return [root, ...projects('packages')]
    .map(readManifest)
    .flatMap(({name, bin}) => (bin ? [[`bins of ${name}`, Object.keys(bin)]] : []))
}

/** Each command with its flags, as its help gives them. */
function commands() {
  const bin = join(root, 'packages/rdx-cli/bin/rdx.js')
  const help = (words) => String(execFileSync(process.execPath, [bin, ...words, '--help']))
  const section = (text, title) => text.split('\n\n').find((part) => part.startsWith(`${title}:`))
  const names = matches(section(help([]), 'Commands'), /^ {2}(\S.*?) {2}/gm)

  return [[], ...names.map((name) => name.split(' '))].map((words) => {
    const rows = matches(section(help(words), 'Options'), /^ +((?:-\w, )?--[\w-]+)/gm)
    return [['command rdx', ...words].join(' '), rows.flatMap((row) => row.split(', '))]
  })
}

/** A rule is public once the manual has it, and is there as long as some source has its id. */
function ruleIds(listed) {
  const pages = filesIn(join(root, 'docs'), '.md').map(read)
  const tables = pages.flatMap((page) => matches(page, /^(\| Rule\b.*(?:\n\|.*)+)/gm))
  const cells = tables.flatMap((table) => matches(table, /^\|([^|]*)/gm))
  const headings = matches(read(join(root, 'docs/rules.md')), /^### (.*)/gm)
  const documented = [...cells, ...headings].flatMap((text) => matches(text, /`([a-z-]+)`/g))

  const sources = projects('packages').flatMap((folder) => filesIn(join(folder, 'src'), '.ts'))
  const strings = new Set(sources.flatMap((path) => matches(read(path), /['[]([a-z-]+)[\]']/g)))
  return [...new Set([...listed, ...documented])].filter((id) => strings.has(id))
}

function filesIn(folder, extension) {
  return readdirSync(folder, {recursive: true})
    .filter((name) => name.endsWith(extension))
    .map((name) => join(folder, name))
}
