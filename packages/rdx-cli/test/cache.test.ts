import {execFile, spawnSync} from 'node:child_process'
import * as fs from 'node:fs'
import {join} from 'node:path'
import {promisify} from 'node:util'
import {describe, expect, test} from 'vitest'
import {type Files, folderWith, writeFiles} from '../../../test/support/folder.js'
import {config, project} from './project.js'
import {bin, rdx} from './rdx.js'

const check = ['check', 'docs', '--links', '--images']
const build = ['build', 'docs']
const two = {'docs/a.rdx': 'a </A>', 'docs/b.rdx': 'b'}
const all = ['a', 'b']

/** A module whose plugin warns with the value of an expression. */
const warn = (reason: string) => `export default () => (_, file) => { file.message(${reason}) }`
const using = (name: string) => config('remarkPlugins: [plugin]', `import plugin from '${name}'`)
const manifest = (name: string, version: string, dependencies = {}) =>
  JSON.stringify({name, version, type: 'module', dependencies})
const book = (key: string) => `@book{${key}, title={Tides}, author={Doe, J.}, year={2001}}`

interface Change {
  args?: string[]
  before: Files
  links?: Record<string, string>
  after: Files | ((folder: string) => void)
  env?: object
  /** The pages that have to be rendered again. */
  redone: string[]
}

const changes: Record<string, Change> = {
  'a page, with its size and time the same': {
    before: {},
    after(folder) {
      const path = join(folder, 'docs/a.rdx')
      const {atime, mtime} = fs.statSync(path)
      fs.writeFileSync(path, 'a </B>')
      fs.utimesSync(path, atime, mtime)
    },
    redone: ['a']
  },
  'what an include includes': {
    before: {
      'docs/a.rdx': '<Include src="../x.rdx" />',
      'x.rdx': '<Include src="y.rdx" />',
      'y.rdx': 'y'
    },
    after: {'y.rdx': '</Y>'},
    redone: ['a']
  },
  'an include that goes': {
    before: {'docs/a.rdx': '<Include src="../x.rdx" />', 'x.rdx': 'x'},
    after: (folder) => fs.rmSync(join(folder, 'x.rdx')),
    redone: ['a']
  },
  'an include that comes': {
    before: {'docs/a.rdx': '<Include src="/parts/x.rdx" />'},
    after: {'parts/x.rdx': 'x'},
    redone: ['a']
  },
  'a bibliography': {
    before: {'docs/a.rdx': '---\nbibliography: a.bib\n---\n\n[@doe]', 'docs/a.bib': book('doe')},
    after: {'docs/a.bib': book('roe')},
    redone: ['a']
  },
  'the ids of a page that is linked to': {
    before: {'docs/a.rdx': '[b](b#tides)', 'docs/b.rdx': '# Tides'},
    after: {'docs/b.rdx': '# Moon'},
    redone: ['b']
  },
  'the ids of a page that is linked to and not checked': {
    before: {'docs/a.rdx': '[c](../c.rdx#tides)', 'c.rdx': '# Tides'},
    after: {'c.rdx': '# Moon'},
    redone: ['c']
  },
  'an image that comes': {
    before: {'docs/a.rdx': '![](a.png)'},
    after: {'docs/a.png': ''},
    redone: []
  },
  'the schema': {
    before: {
      'rdx.config.js': config('schema: "schema.json"'),
      'schema.json': '{}',
      'docs/a.rdx': '<X />'
    },
    after: {'schema.json': '{"strict": true}'},
    redone: all
  },
  'a module that the config imports': {
    before: {'rdx.config.js': using('./x.ts'), 'x.ts': warn('"old"')},
    after: {'x.ts': warn('"new"')},
    redone: all
  },
  'a file that the config reads': {
    before: {
      'rdx.config.js': config(
        'variables: JSON.parse(fs.readFileSync("x.json"))',
        'import fs from "fs"'
      ),
      'x.json': '{}',
      'docs/a.rdx': '{$x}'
    },
    after: {'x.json': '{"x": 1}'},
    redone: all
  },
  'a variable of the environment that a plugin reads': {
    before: {'rdx.config.js': using('./x.js'), 'x.js': warn('"At " + process.env.STAGE')},
    after: {},
    env: {STAGE: 'sea'},
    redone: all
  },
  'a file that a plugin names as a dependency': {
    before: {
      'rdx.config.js': using('./x.js'),
      'x.js': `import fs from 'fs'\n${warn('String(fs.readFileSync((file.data.rdxDependencies = ["x.txt"])[0]))')}`,
      'x.txt': 'old'
    },
    after: {'x.txt': 'new'},
    redone: all
  },
  'the version of a package that a plugin depends on': {
    before: {
      'rdx.config.js': using('x'),
      'node_modules/x/package.json': manifest('x', '1.0.0', {y: '*'}),
      'node_modules/x/index.js': 'export {default} from "y/index.js"',
      'node_modules/y/package.json': manifest('y', '1.0.0'),
      'node_modules/y/index.js': warn('"old"')
    },
    after: {
      'node_modules/y/package.json': manifest('y', '1.0.1'),
      'node_modules/y/index.js': warn('"new"')
    },
    redone: all
  },
  'the code of a linked package': {
    before: {
      'rdx.config.js': using('x'),
      'x/package.json': manifest('x', '1.0.0'),
      'x/index.js': 'export {default} from "./lib/y.js"',
      'x/lib/y.js': warn('"old"')
    },
    links: {'node_modules/x': '../x'},
    after: {'x/lib/y.js': warn('"new"')},
    redone: all
  },
  "a page's title, in the menu of another": {
    args: build,
    before: {'docs/a.rdx': 'a'},
    after: {'docs/b.rdx': '# Moon'},
    redone: ['b']
  },
  'a page that a built page links to': {
    args: build,
    before: {'docs/a.rdx': '[c](c)'},
    after: {'docs/c.rdx': 'c'},
    redone: ['a', 'c']
  },
  'an asset that is no longer published': {
    args: build,
    before: {'docs/a.rdx': '![](a.png)', 'docs/a.png': ''},
    after: {'docs/.gitignore': 'a.png'},
    redone: ['a']
  },
  'a README that is no longer the index': {
    args: build,
    before: {'docs/a.rdx': 'a', 'docs/README.md': 'r'},
    after: {'docs/index.rdx': 'i'},
    redone: ['README', 'index']
  }
}

describe('a second run notices, and redoes no more for', () => {
  test.each(Object.entries(changes))('%s', (_, change) => {
    const {args = check, before, links = {}, after, env, redone} = change
    const {folder, run} = project({...two, ...before})
    for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, join(folder, name))
    const first = run(args)

    if (typeof after === 'function') after(folder)
    else writeFiles(folder, after)
    const second = run(args, env)
    expect(second.rendered).toEqual(redone)
    expect(second.output).not.toEqual(first.output)
    expect(second.output).toEqual(run([...args, '--no-cache'], env).output)
  })
})

test('another version of the command starts afresh', () => {
  const {folder} = project(two)
  const copy = join(folderWith({}), 'rdx-cli')
  const own = join(import.meta.dirname, '..')
  const filter = (path: string) => /(?:dist|bin|\/rdx[^/]*|package\.json)$/.test(path)
  fs.cpSync(own, copy, {recursive: true, filter})
  fs.symlinkSync(join(own, 'node_modules'), join(copy, 'node_modules'))
  const env = {...process.env, XDG_CACHE_HOME: copy}
  const count = () => {
    spawnSync(process.execPath, [join(copy, 'bin/rdx.js'), ...check], {cwd: folder, env})
    return fs.readFileSync(join(folder, 'rendered.log'), 'utf8').trim().split('\n').length
  }

  expect([count(), count()]).toEqual([2, 2])
  fs.appendFileSync(join(copy, 'dist/rdx-cli-bundle.check.js'), '// Newer\n')
  expect(count()).toBe(4)
})

test('each set of flags has its own results', () => {
  const {run} = project({...two, 'docs/a.rdx': '[c](c)'})
  const calls = [['check', 'docs'], check, build, [...build, '--target', 'print']]
  expect(calls.map((args) => run(args).rendered)).toEqual(calls.map(() => all))
  expect(calls.map((args) => run(args).rendered)).toEqual(calls.map(() => []))
})

test('what threw is tried again', () => {
  const fields = 'remarkPlugins: [() => () => { fs.readFileSync("x.txt") }]'
  const {folder, run} = project({...two, 'rdx.config.js': config(fields, 'import fs from "fs"')})
  expect(run(check).output.stderr).toContain('ENOENT')
  writeFiles(folder, {'x.txt': ''})
  expect(run(check).output.stderr).not.toContain('ENOENT')
})

test('an include that is saved during a run is not taken for the one that was read', () => {
  const fields = 'remarkPlugins: [() => () => fs.writeFileSync("x.rdx", "</X>")]'
  const {run} = project({
    ...two,
    'docs/a.rdx': '<Include src="../x.rdx" />',
    'x.rdx': 'x',
    'rdx.config.js': config(fields, 'import fs from "fs"')
  })
  expect([run(check).output.status, run(check).output.status]).toEqual([0, 1])
})

test('--no-cache, and `cache: false` in the config, neither read nor write', () => {
  const {folder, cache, run} = project(two)
  const XDG_CACHE_HOME = folderWith({})
  run([...check, '--no-cache'], {XDG_CACHE_HOME})
  expect([fs.existsSync(cache), fs.readdirSync(XDG_CACHE_HOME)]).toEqual([false, []])
  run(check)
  expect(run([...check, '--no-cache']).rendered).toEqual(all)

  writeFiles(folder, {'rdx.config.js': config('cache: false')})
  expect([run(check).rendered, run(check).rendered]).toEqual([all, all])
})

test("without node_modules, the cache is the user's and the project is left alone", () => {
  const {folder, run} = project(two)
  fs.rmSync(join(folder, 'node_modules'), {recursive: true})
  const env = {XDG_CACHE_HOME: folderWith({})}
  expect([run(check, env).rendered, run(check, env).rendered]).toEqual([all, []])
  expect(entriesOf(join(env.XDG_CACHE_HOME, 'rdx/pages'))).toHaveLength(2)
  expect(fs.existsSync(join(folder, 'node_modules'))).toBe(false)
})

const damages: Record<string, (path: string, others: Buffer[]) => void> = {
  empty: (path) => fs.truncateSync(path),
  'cut short': (path) => fs.truncateSync(path, fs.statSync(path).size >> 1),
  'changed in one byte'(path) {
    const bytes = fs.readFileSync(path)
    bytes[bytes.length >> 1] ^= 1
    fs.writeFileSync(path, bytes)
  },
  "another page's"(path, others) {
    const own = fs.readFileSync(path)
    fs.writeFileSync(path, others.find((bytes) => !bytes.equals(own)) ?? '{}')
  },
  'a folder'(path) {
    fs.rmSync(path)
    fs.mkdirSync(path)
  }
}

test.each(Object.entries(damages))('an entry that is %s is ignored', (_, damage) => {
  const {cache, run} = project(two)
  const env = {XDG_CACHE_HOME: folderWith({})}
  const first = run(check, env)
  const paths = [cache, join(env.XDG_CACHE_HOME, 'rdx/code')].flatMap(entriesOf)
  const contents = paths.map((path) => fs.readFileSync(path))
  for (const path of paths) damage(path, contents)
  expect(run(check, env)).toEqual(first)
})

test('a cache that cannot be written is done without', () => {
  const {folder, run} = project({...two, 'node_modules/.cache': 'a file'})
  const env = {XDG_CACHE_HOME: join(folder, 'package.json')}
  expect(run(check, env)).toEqual(run([...check, '--no-cache']))
})

test('runs at the same time all give the result, and leave a whole cache', async () => {
  const {folder, cache, run} = project({...two, 'docs/a.rdx': '[c](#c)'})
  const expected = rdx(folder, [...check, '--no-cache']).stderr
  const options = {cwd: folder, env: {XDG_CACHE_HOME: folderWith({})}}
  const start = () => promisify(execFile)(process.execPath, [bin, ...check], options).catch(Object)
  for (const {stderr} of await Promise.all([start(), start(), start()]))
    expect(stderr).toBe(expected)
  expect(entriesOf(cache)).toHaveLength(2)
  expect(run(check).rendered).toEqual([])
})

test('an edit replaces an entry, and old or excess ones are deleted, but no other file', () => {
  const {folder, cache, run} = project(two)
  run(check)
  writeFiles(folder, {'docs/a.rdx': 'new'})
  run(check)
  const entries = entriesOf(cache)
  expect(entries).toHaveLength(2)

  const [old, large] = ['0', '1'].map((digit) => digit.repeat(32))
  for (const [name, days] of Object.entries({[old]: 40, [large]: 2, tidied: 2, 'notes.txt': 40})) {
    const time = new Date(Date.now() - days * 86_400_000)
    writeFiles(cache, {[name]: ''})
    // It is all a hole, and takes no room.
    if (name === large) fs.truncateSync(join(cache, name), 600_000_000)
    fs.utimesSync(join(cache, name), time, time)
  }
  run(check)
  expect(entriesOf(cache)).toEqual([...entries, join(cache, 'notes.txt')])
})

function entriesOf(folder: string): string[] {
  const names = fs.existsSync(folder) ? fs.readdirSync(folder) : []
  return names.filter((name) => name !== 'tidied').map((name) => join(folder, name))
}
