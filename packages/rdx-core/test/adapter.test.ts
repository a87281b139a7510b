import {rmSync} from 'node:fs'
import {basename, join} from 'node:path'
import {runInNewContext} from 'node:vm'
import {transform} from 'esbuild'
import {CompileError, createCompiler, scriptModule, toExpression} from 'rdx-core/adapter'
import {describe, expect, test} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'

function project(files, config?) {
  const cwd = folderWith({'.git/HEAD': '', ...files})
  const {compile} = createCompiler({cwd, config})
  const failure = (...input) =>
    compile(...input).then(
      () => undefined,
      (error) => error
    )
  const text = async (source) => (await compile('a.rdx', source)).tree.children[0].children[0].value
  return {cwd, compile, failure, text}
}

const schema = (extra = {}) =>
  JSON.stringify({...extra, components: {A: {props: {n: {type: 'number', required: true}}}}})
const withSchema = (extra?) => ({
  'rdx.config.json': '{"schema": "s.json"}',
  's.json': schema(extra)
})

describe('compile', () => {
  test('gives the tree, with what a host needs around it', async () => {
    const {cwd, compile} = project({
      ...withSchema(),
      'a.rdx': '---\nn: 2\n---\n# Hi\n\n<A n={$n} m />'
    })
    const {tree, metadata, toc, warnings, dependencies} = await compile('a.rdx')

    expect(tree.children.at(-1).data.rdx).toEqual({
      name: 'A',
      props: {n: 2, m: true},
      inline: false
    })
    expect(metadata).toEqual({n: 2})
    expect(toc).toEqual([{id: 'hi', text: 'Hi', depth: 1, children: []}])
    expect(warnings).toContain(`${join(cwd, 'a.rdx')}:6:11: warning:`)
    expect(dependencies).toEqual([join(cwd, 'rdx.config.json'), join(cwd, 's.json')])
  })

  test('needs no config, frontmatter or content', async () => {
    const result = await project({}).compile('a.rdx', '')
    expect(result).toMatchObject({toc: [], warnings: '', dependencies: []})
    expect(result.metadata).toEqual({})
  })

  test('leaves to the host only the components that the config does not map', async () => {
    const {compile} = project({'rdx.config.json': '{"components": {"A": "div"}}'})
    const {tree} = await compile('a.rdx', '<A><B /></A>')
    expect(JSON.stringify(tree).match(/"rdx":{"name":"\w"/g)).toEqual(['"rdx":{"name":"B"'])
  })

  test('decodes bytes as files are decoded', async () => {
    const {text, failure} = project({})
    expect(await text(Buffer.from('\uFEFFé', 'utf16le'))).toBe('é')
    expect((await failure('a.rdx', Buffer.from('a\né.', 'latin1'))).message).toMatch(
      /a\.rdx:2:1: error: .*invalid-encoding/
    )
  })

  test.each([{}, {failOnError: true}])(
    'throws each error once, with its frame (%o)',
    async (extra) => {
      const {cwd, failure} = project(withSchema(extra))
      const error = await failure('a.rdx', '<A />\n\nx {$1}')

      expect(error).toBeInstanceOf(CompileError)
      expect(error.message.match(/a\.rdx:\d+:\d+: error/g)).toEqual([
        'a.rdx:1:1: error',
        'a.rdx:3:3: error'
      ])
      expect(error.message).toContain('  3 | x {$1}\n    |   ^^^^')
      expect(error.loc).toEqual({file: join(cwd, 'a.rdx'), line: 1, column: 1})
      expect(error.dependencies).toContain(join(cwd, 's.json'))
    }
  )

  test.each([
    ['throws', 'throw new Error("Oh")'],
    ['fails', 'file.fail("Oh")'],
    ['only reports an error', 'file.message("Oh").fatal = true']
  ])('fails if a plugin %s', async (_, code) => {
    const {failure} = project({
      'rdx.config.js': `export default {rehypePlugins: [() => (_, file) => {${code}}]}`
    })
    expect((await failure('a.rdx', 'a')).message.match(/a\.rdx: error: Oh/g)).toHaveLength(1)
  })

  test("gives errors as warnings with errors: 'render'", async () => {
    const {compile} = project({'b.json': '{"errors": "render"}'}, 'b.json')
    expect((await compile('a.rdx', '<A>')).warnings).toContain('a.rdx:1:1: error:')
  })

  test('follows the config as it is added, changed, broken, mended and removed', async () => {
    const {cwd, text, failure} = project({})
    const config = join(cwd, 'rdx.config.js')
    expect(await text('{$a}')).toBe('{$a}')

    writeFiles(cwd, {
      'rdx.config.js': 'import a from "./a.json"; export default {variables: {a}}',
      'a.json': '1'
    })
    expect(await text('{$a}')).toBe('1')
    writeFiles(cwd, {'a.json': '2'})
    expect(await text('{$a}')).toBe('2')

    writeFiles(cwd, {'rdx.config.js': '\nexport default {,}'})
    expect(await failure('a.rdx', '')).toMatchObject({
      loc: {file: config, line: 2},
      dependencies: [config]
    })
    writeFiles(cwd, {'rdx.config.js': 'export default {variables: {a: 3}}'})
    expect(await text('{$a}')).toBe('3')
    rmSync(config)
    expect(await text('{$a}')).toBe('{$a}')
  })

  test('keeps a config that has not changed', async () => {
    const {text} = project({'rdx.config.js': 'export default {variables: {a: Math.random()}}'})
    const together = await Promise.all([text('{$a}'), text('{$a}')])
    expect(together[0]).toBe(together[1])
    expect(await text('{$a}')).toBe(await text('{$a}'))
  })
})

describe('toExpression', () => {
  const evaluate = (value) => runInNewContext(toExpression(value), {JSON})
  const marks = [
    '</script>',
    '<!--',
    '\u2028',
    '\u2029',
    'import.meta.env',
    'process.env.NODE_ENV',
    '__VITE_ASSET__',
    '//# sourceMappingURL=a'
  ]

  test.each([...marks, '`${a}` "\\" \'*/', '\\<', '\ud800'])('keeps %j', (text) => {
    expect(evaluate({[text]: [text]})).toEqual({[text]: [text]})
  })

  test.each(marks)('hides %j, also once a bundler has printed it again', async (text) => {
    const code = `export default ${toExpression({[text]: text})}`
    expect(code).not.toContain(text)
    expect((await transform(code, {minify: true, charset: 'utf8'})).code).not.toContain(text)
  })

  test('keeps `__proto__` as a key', () => {
    const value = evaluate(JSON.parse('{"__proto__": {"a": 1}}'))
    expect(Object.keys(value)).toEqual(['__proto__'])
    expect(value.a).toBeUndefined()
  })

  test('cuts a cycle, but not a value that is only used twice', () => {
    const shared = {n: 1n}
    const value = {a: shared, b: [shared]}
    value.b.push(value)
    expect(evaluate(value)).toEqual({a: {n: '1'}, b: [{n: '1'}, null]})
  })
})

describe('the standard components', () => {
  test("give way to the host's as they are now, and those to the config's", async () => {
    const cwd = folderWith({'.git/HEAD': '', 'rdx.config.json': '{"components": {"Tip": "b"}}'})
    let names = []
    const {compile} = createCompiler({cwd, provided: () => names})
    const left = async () => {
      const {tree, standard} = await compile('a.rdx', '<Note>a</Note>\n\n<Tip>b</Tip>')
      return {host: tree.children.flatMap(({data}) => data?.rdx?.name ?? []), standard}
    }

    expect(await left()).toEqual({host: [], standard: ['Note']})
    names = ['Note', 'Tip']
    expect(await left()).toEqual({host: ['Note'], standard: []})
  })

  test("leave to no host what a page's blueprint maps", async () => {
    const config = '{"blueprints": {"paper": {"components": {"A": "b"}}}}'
    const {compile} = project({'rdx.config.json': config})
    const dataOf = async (path) => (await compile(path, '<A />')).tree.children[0].data.rdx
    expect(await dataOf('paper/a.rdx')).toBeUndefined()
    expect(await dataOf('a.rdx')).toMatchObject({name: 'A'})
  })

  test.each([
    ['Text', [], []],
    ['~~~\ncode\n~~~', ['rdx-components-style.css'], ['client']],
    ['$x$', ['katex.min.css', 'rdx-components-style.css'], ['client']],
    ['<Diagram type="mermaid">\na\n</Diagram>', ['rdx-components-style.css'], ['mermaid', 'client']]
  ])('%j needs the styles %j and the scripts %j', async (source, styles, scripts) => {
    const {assets} = await project({}).compile('a.rdx', source)
    expect(assets.styles.map((path) => basename(path))).toEqual(styles)
    expect(assets.scripts).toEqual(scripts)
  })

  test('have a script that makes no bundler load Mermaid', () => {
    expect(scriptModule('client', String)).not.toContain('import(')
  })
})
