import {chmodSync, existsSync, readdirSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const page = "<A b={'é'} />\n"
const converted = '<A b="é" />\n'
const read = (folder, name) => readFileSync(join(folder, name), 'utf8')
const list = (folder) =>
  readdirSync(folder, {recursive: true, encoding: 'utf8'})
    .filter((name) => name.endsWith('.rdx'))
    .map((name) => name.replaceAll('\\', '/'))
    .sort()

test('one page goes to stdout, from a file or stdin', () => {
  const folder = folderWith({'a.mdx': page})
  const result = {status: 0, stdout: converted, stderr: ''}
  expect(rdx(folder, ['convert', 'a.mdx'])).toEqual(result)
  expect(rdx(folder, ['convert', '-'], {input: page})).toEqual(result)
  expect(list(folder)).toEqual([])
})

test('--in-place writes beside each page that git does not ignore, and leaves the MDX', () => {
  const folder = folderWith({
    '.gitignore': 'old',
    'a b/[id].MDX': page,
    'c.md': page,
    'old/d.mdx': page
  })
  expect(rdx(folder, ['convert', '--in-place']).stderr).toBe('Read 1 file: 1 converted\n')
  expect(list(folder)).toEqual(['a b/[id].rdx'])
  expect(read(folder, 'a b/[id].rdx')).toBe(converted)
  expect(read(folder, 'a b/[id].MDX')).toBe(page)
})

test.for([
  [['docs/a.mdx', '-o', 'x.rdx'], ['x.rdx']],
  [['docs/a.mdx', '-o', 'out/'], ['out/a.rdx']],
  [
    ['docs', '-o', 'out'],
    ['out/a.rdx', 'out/b/a.rdx']
  ],
  [['docs/*/*.mdx', '-o', 'out'], ['out/b/a.rdx']],
  [
    ['docs/b', 'blog', '-o', 'out'],
    ['out/blog/a.rdx', 'out/docs/b/a.rdx']
  ]
])('%j writes %j', ([args, expected]) => {
  const folder = folderWith({'docs/a.mdx': page, 'docs/b/a.mdx': page, 'blog/a.mdx': page})
  expect(rdx(folder, ['convert', ...args]).status).toBe(0)
  expect(list(folder)).toEqual(expected)
})

test.for([
  [['.'], 'Only one file can go to stdout'],
  [['a.mdx', '--in-place', '-o', 'x'], 'Got both'],
  [['-', '--in-place'], 'Stdin goes alone'],
  [['.', '-o', 'a.mdx'], 'expected a folder'],
  [['none.mdx'], 'does not exist']
])('%j is a wrong call', ([args, reason]) => {
  const result = rdx(folderWith({'a.mdx': page}), ['convert', ...args])
  expect(result).toMatchObject({status: 2, stdout: '', stderr: expect.stringContaining(reason)})
})

test('no file is overwritten without --force, and the others are still written', () => {
  const folder = folderWith({'a.mdx': page, 'a.rdx': 'mine', 'b.mdx': page})
  const {status, stderr} = rdx(folder, ['convert', '--in-place'])
  expect(status).toBe(1)
  expect(stderr).toContain('`a.rdx` exists; pass `--force`')
  expect([read(folder, 'a.rdx'), read(folder, 'b.rdx')]).toEqual(['mine', converted])

  expect(rdx(folder, ['convert', '--in-place', '--force']).status).toBe(0)
  expect(read(folder, 'a.rdx')).toBe(converted)
})

test('even --force overwrites no source, nor a page of the same run', () => {
  const folder = folderWith({'a.mdx': page, 'a.md': 'other'})
  expect(rdx(folder, ['convert', 'a.mdx', '-fo', 'a.mdx']).stderr).toContain('its own source')
  expect(rdx(folder, ['convert', 'a.mdx', 'a.md', '-fi']).stderr).toContain('rename one of the two')
  expect([read(folder, 'a.mdx'), read(folder, 'a.rdx')]).toEqual([page, converted])
})

test.skipIf(process.platform === 'win32')(
  "a file keeps its mode, and a new one gets its source's",
  () => {
    const folder = folderWith({'a.mdx': page, 'a.rdx': '', 'b.mdx': page})
    chmodSync(join(folder, 'a.rdx'), 0o640)
    chmodSync(join(folder, 'b.mdx'), 0o600)
    rdx(folder, ['convert', '--in-place', '--force'])
    const mode = (name) => statSync(join(folder, name)).mode & 0o777
    expect([mode('a.rdx'), mode('b.rdx')]).toEqual([0o640, 0o600])
  }
)

test('pages are read as people save them, and a bad one does not stop the others', () => {
  const utf16 = () => Buffer.from(`\uFEFF${page}`, 'utf16le')
  const folder = folderWith({
    'a-latin.mdx': Buffer.from(page, 'latin1'),
    'a-open.mdx': 'a\n\n<B c={1 +} />',
    'be.mdx': utf16().swap16(),
    'bom.mdx': `\uFEFF${page}`,
    'le.mdx': utf16()
  })
  const {status, stderr} = rdx(folder, ['convert', '--in-place'])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^a-latin\.mdx.*\[invalid-encoding]$/m)
  expect(stderr).toMatch(/^a-open\.mdx:3:.*\[invalid-mdx]$/m)
  expect(list(folder).map((name) => read(folder, name))).toEqual([converted, converted, converted])
})

test('an error in the new page is reported at its place there', () => {
  const folder = folderWith({'a.mdx': '---\ntitle: a: b\n---\n'})
  const {status, stderr} = rdx(folder, ['convert', '--in-place'])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^a\.rdx:2:\d+: error: In the converted page: .*\[invalid-frontmatter]$/m)
  expect(list(folder)).toEqual(['a.rdx'])
})

test('the components that were imported are named once, and are no warning', () => {
  const text = "import {Tabs as T, Tree} from 'ui'\n\n<T><Tree.File /></T>\n"
  expect(rdx(folderWith({'a.mdx': text, 'b.mdx': text}), ['convert', '--in-place']).stderr).toBe(
    'RDX pages import nothing, so the site has to provide these components:\n' +
      '  Tabs, TreeFile (from ui)\n\nRead 2 files: 2 converted\n'
  )
})

test('--math keeps formulas, with their braces', () => {
  const input = 'So $\\frac{a}{b c}$.\n\n$$\nx^{2 y}\n$$\n'
  const folder = folderWith({})
  expect(rdx(folder, ['convert', '-', '--math'], {input})).toEqual({
    status: 0,
    stdout: input,
    stderr: ''
  })
  expect(rdx(folder, ['convert', '-'], {input}).stderr).toContain('pass `--math`')
})

test('no code of a page is run', () => {
  const code = "process.getBuiltinModule('fs').writeFileSync('ran', '')"
  const folder = folderWith({'a.mdx': `export const a = ${code}\n\n<B c={${code}}>{${code}}</B>\n`})
  expect(rdx(folder, ['convert', 'a.mdx']).stderr.match(/\[needs-code]/g)).toHaveLength(3)
  expect(existsSync(join(folder, 'ran'))).toBe(false)
})

test('a page imported from the site’s root is included by a relative path, if it is there', () => {
  const folder = folderWith({
    'site/snippets/a.mdx': 'A',
    'site/guides/page.mdx':
      "import A from '/snippets/a.mdx'\nimport Gone from '/snippets/gone.mdx'\n\n<A />\n\n<Gone />\n"
  })
  const {stdout, stderr} = rdx(folder, ['convert', 'site/guides/page.mdx'])

  expect(stdout).toBe('<Include src="../snippets/a.rdx" />\n\n<Gone />\n')
  expect(stderr).toMatch(/Gone.*\/snippets\/gone\.mdx|\/snippets\/gone\.mdx.*Gone/s)
})
