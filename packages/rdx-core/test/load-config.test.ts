import {join, relative} from 'node:path'
import {renderSync} from 'rdx-core'
import {loadConfig} from 'rdx-core/node'
import {describe, expect, test} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'

async function load(files, options?) {
  const cwd = folderWith({'.git/HEAD': '', ...files})
  const loaded = await loadConfig({cwd, ...options})
  return {...loaded, cwd, names: loaded.files.map((file) => relative(cwd, file)).sort()}
}

const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')
const rules = (text, config) =>
  renderSync(text, {...config, errors: 'render'}).messages.map(({ruleId}) => ruleId)

describe('a config', () => {
  test.each([
    ['rdx.config.json', '{"$schema": "x", "variables": {"a": 1}}'],
    ['rdx.config.json', utf16('{"variables": {"a": 1}}')],
    ['rdx.config.js', 'export default {variables: {a: 1}}'],
    ['rdx.config.js', "require('node:fs'); module.exports = {variables: {a: 1}}"],
    ['rdx.config.mjs', 'export default {variables: {a: await Promise.resolve(1)}}'],
    ['rdx.config.ts', 'enum N {One = 1}; export default {variables: {a: N.One as number}}'],
    ['rdx.config.ts', utf16('export default {variables: {a: 1}}')]
  ])('is read from %s (%#)', async (name, content) => {
    const {config, path, cwd} = await load({[name]: content})
    expect(config).toMatchObject({variables: {a: 1}, root: cwd})
    expect(path).toBe(join(cwd, name))
  })

  test('is found above the working folder, but not above the repository', async () => {
    const folder = folderWith({
      'rdx.config.json': '{}',
      'a/b/c': '',
      'repo/.git': '',
      'repo/a/b': ''
    })
    expect((await loadConfig({cwd: join(folder, 'a/b')})).path).toBe(
      join(folder, 'rdx.config.json')
    )
    expect(await loadConfig({cwd: join(folder, 'repo/a')})).toMatchObject({
      config: {root: join(folder, 'repo/a')},
      path: undefined,
      files: []
    })
  })

  test('imports packages as Node does, and each of its files knows its own place', async () => {
    const {config, cwd, names} = await load({
      'node_modules/p/package.json': '{"exports": {"module": "./no.js", "import": "./yes.mjs"}}',
      'node_modules/p/yes.mjs': "export default 'package'",
      'lib #1/place.ts': 'export const place: string = import.meta.dirname',
      'rdx.config.ts': `import p from 'p'; import {place} from './lib #1/place.js'
        export default {variables: {p, place}}`
    })
    expect(config.variables).toEqual({p: 'package', place: join(cwd, 'lib #1')})
    expect(names).toEqual([join('lib #1', 'place.ts'), 'rdx.config.ts'])
  })

  test('shows edits to any of its files when loaded again', async () => {
    const files = (n) => ({
      'rdx.config.mjs': `import b from './b.mjs'; import c from './c.json' with {type: 'json'}
        export default {schema: './schema.mjs', variables: {a: ${n}, b, c}}`,
      'b.mjs': `export default ${n}`,
      'c.json': `${n}`,
      'schema.mjs': `export default {strict: ${n === 2}}`
    })
    const {cwd, names} = await load(files(1))
    expect(names).toEqual(Object.keys(files(1)).sort())

    writeFiles(cwd, files(2))
    expect((await loadConfig({cwd})).config).toMatchObject({
      schema: {strict: true},
      variables: {a: 2, b: 2, c: 2}
    })
  })
})

describe('a schema', () => {
  test('extends others by paths that start from its own folder', async () => {
    const {config, names} = await load({
      'rdx.config.json': '{"schema": {"extends": "s/a.json"}}',
      's/a.json': '{"extends": ["./b.ts", "../c.json", {"components": {"D": {}}}]}',
      's/b.ts': "export default {extends: '../c.json', components: {B: {}}}",
      'c.json': '{"strict": true, "components": {"C": {}}}'
    })
    expect(rules('<B /><C /><D /><E />', config)).toEqual(['unknown-component'])
    expect(names).toHaveLength(4)
  })

  test("given by path replaces the config's, which is not read", async () => {
    const files = {'rdx.config.json': '{"schema": "gone.json"}', 'a.json': '{"strict": true}'}
    expect((await load(files, {schema: 'a.json'})).config.schema).toEqual({strict: true})
  })
})

describe('a fault names its file', () => {
  const json = 'rdx.config.json'
  const js = 'rdx.config.js'
  const usesSchema = {[json]: '{"schema": "a.json"}'}

  test.each([
    [{[json]: '{\n  "html": "allow",\n}'}, json, /`}`, expected JSON/, {line: 3, column: 1}],
    [{[json]: ''}, json, /end of file, expected JSON/, {}],
    [{[json]: '[]'}, json, /expected an object, not an array/, {}],
    [{[json]: '{"htm": 1}'}, json, /`htm`: unknown key/, {ruleId: 'invalid-config'}],
    [{[json]: '{"schema": 1}'}, json, /Invalid schema/, {}],
    [{[json]: Buffer.from('"\xe9"', 'latin1')}, json, /encoding/, {}],
    [{[json]: '{}', [js]: ''}, js, /second config/, {}],
    [{[js]: 'export default {\n  a b}'}, js, /Expected "}"/, {line: 2, column: 5}],
    [{[js]: 'export const a = 1'}, js, /Missing default export/, {}],
    [{[js]: 'throw new Error("No key")'}, js, /No key/, {line: 1}],
    [{[js]: 'throw "No key"'}, js, /No key/, {}],
    [
      {[js]: 'import "./a b/#ü.ts"', 'a b/#ü.ts': 'type A = 1\n\nlet a: A = missing'},
      'a b/#ü.ts',
      /missing is not defined/,
      {line: 3, column: 12}
    ],
    [{[js]: 'import "not-installed"'}, js, /not-installed/, {}],
    [{[js]: 'import "./b.ts"', 'b.ts': '\nlet 1'}, 'b.ts', /Expected/, {line: 2}],
    [usesSchema, 'a.json', /does not exist/, {}],
    [{...usesSchema, 'a.json': '"b.json"'}, 'a.json', /Invalid schema/, {}],
    [{...usesSchema, 'a.json': '{"extends": "./a.json"}'}, 'a.json', /Circular/, {}],
    [
      {...usesSchema, 'a.json': '{"extends": "b.json"}', 'b.json': '{"components": {"A": 1}}'},
      'b.json',
      /`components\.A`/,
      {ruleId: 'invalid-schema'}
    ]
  ])('%j', async (files, name, reason, fields) => {
    const cwd = folderWith(files)
    await expect(loadConfig({cwd})).rejects.toMatchObject({
      file: join(cwd, name),
      files: expect.arrayContaining([join(cwd, name)]),
      reason: expect.stringMatching(reason),
      fatal: true,
      ...fields
    })
  })
})
