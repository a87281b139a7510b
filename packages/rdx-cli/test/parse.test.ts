import {parse} from 'rdx-core'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const page = '# Marée\n\n<Badge tone={$tone} />\n'

test('one file gives its tree, on one line or indented', () => {
  const folder = folderWith({'[a] b.RDX': page})
  expect(rdx(folder, ['parse', '[a] b.RDX'])).toEqual({
    status: 0,
    stdout: `${JSON.stringify(parse(page))}\n`,
    stderr: ''
  })
  expect(rdx(folder, ['parse', '-', '--pretty'], {input: page}).stdout).toBe(
    `${JSON.stringify(parse(page), null, 2)}\n`
  )
})

test('a folder gives an array, even of one', () => {
  const {stdout} = rdx(folderWith({'a.rdx': page}), ['parse', '.', '--pretty'])
  expect(stdout).toBe(`${JSON.stringify([{path: 'a.rdx', tree: parse(page)}], null, 2)}\n`)
})

test('a byte order mark and UTF-16 change nothing, and a bad file does not stop the others', () => {
  const folder = folderWith({
    'a.rdx': Buffer.from(page, 'latin1'),
    'b.rdx': `\uFEFF${page}`,
    'c.rdx': Buffer.from(`\uFEFF${page}`, 'utf16le'),
    'd.rdx': '<A>'
  })
  const {status, stdout, stderr} = rdx(folder, ['parse', '*.rdx'])

  expect(JSON.parse(stdout)).toEqual([
    {path: 'b.rdx', tree: parse(page)},
    {path: 'c.rdx', tree: parse(page)},
    {path: 'd.rdx', tree: parse('<A>')}
  ])
  expect(stderr).toMatch(/a\.rdx.*\[invalid-encoding].*d\.rdx:1:1.*Parsed 4 files: 2 errors/s)
  expect(status).toBe(1)
})

test("the config's options apply, and a terminal gets no control character", () => {
  const folder = folderWith({
    'rdx.config.json': '{"verbatim": ["Raw"]}',
    'a.rdx': '<Raw>\n\u009b\u202e*a*\n</Raw>'
  })
  const {stdout} = rdx(folder, ['parse', 'a.rdx'])
  expect(stdout).toContain('"rawContent":"\\u009b\\u202e*a*"')
})
