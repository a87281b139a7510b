import {spawn} from 'node:child_process'
import {once} from 'node:events'
import {chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {text} from 'node:stream/consumers'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {bin, rdx} from './rdx.js'

const clean = {status: 0, stdout: '<p>Marée</p>\n', stderr: ''}

test('prints the HTML, with the nearest config', () => {
  const folder = folderWith({
    'rdx.config.ts': "export default {variables: {name: 'Marée' as string}}",
    'docs/a.rdx': '{$name}'
  })
  expect(rdx(join(folder, 'docs'), ['render', 'a.rdx'])).toEqual(clean)
})

test('reads stdin, in any encoding that a file may have', () => {
  const input = Buffer.from('\uFEFFMarée', 'utf16le')
  expect(rdx(folderWith({}), ['render', '-'], {input})).toEqual(clean)
})

test('warnings go to stderr, and do not fail', () => {
  const {status, stdout, stderr} = rdx(folderWith({}), ['render', '-'], {
    input: '<i onclick=x>a</i>'
  })
  expect({status, stdout}).toEqual({status: 0, stdout: '<p><i>a</i></p>\n'})
  expect(stderr).toMatch(/^<stdin>:1:1: warning: .*\[removed-html]/)
})

test('a terminal gets no control character from a document', () => {
  const env = {NODE_OPTIONS: '--import=data:text/javascript,process.stdout.isTTY=true'}
  const {stdout} = rdx(folderWith({}), ['render', '-'], {input: 'a\u001Bc\u202E', env})
  expect(stdout).toBe('<p>a&#27;c&#8238;</p>\n')
})

test('errors give no HTML, and leave the last output', () => {
  const folder = folderWith({'a.rdx': '</A>', 'a.html': 'old'})
  expect(rdx(folder, ['render', 'a.rdx'])).toMatchObject({status: 1, stdout: ''})
  expect(rdx(folder, ['render', 'a.rdx', '-o', 'a.html']).status).toBe(1)
  expect(readFileSync(join(folder, 'a.html'), 'utf8')).toBe('old')
})

test('with `errors: "render"` they give HTML, and still fail', () => {
  const folder = folderWith({'a.rdx': '</A>', 'rdx.config.json': '{"errors": "render"}'})
  const {status, stdout} = rdx(folder, ['render', 'a.rdx'])
  expect(stdout).toContain('data-rdx-error')
  expect(status).toBe(1)
})

test('--output makes missing folders', () => {
  const folder = folderWith({'a.rdx': 'Marée'})
  expect(rdx(folder, ['render', 'a.rdx', '--output', 'x/y/a.html'])).toEqual({...clean, stdout: ''})
  expect(readFileSync(join(folder, 'x/y/a.html'), 'utf8')).toBe(clean.stdout)
})

test.skipIf(process.platform === 'win32')('--output swaps a file, keeping mode and links', () => {
  const folder = folderWith({'a.rdx': 'Marée', 'a.html': 'old'})
  const target = join(folder, 'a.html')
  chmodSync(target, 0o640)
  symlinkSync(target, join(folder, 'link.html'))
  const before = statSync(target)

  rdx(folder, ['render', 'a.rdx', '-o', 'link.html'])

  expect(readFileSync(target, 'utf8')).toBe(clean.stdout)
  expect(statSync(target).ino).not.toBe(before.ino)
  expect(statSync(target).mode).toBe(before.mode)
  expect(lstatSync(join(folder, 'link.html')).isSymbolicLink()).toBe(true)
  expect(readdirSync(folder).sort()).toEqual(['a.html', 'a.rdx', 'link.html'])
})

test.each([
  ['stdout', 'stderr', 'a', 0],
  ['stderr', 'stdout', '</A>', 1]
])('a closed %s changes nothing', async (closed, open, page, status) => {
  const child = spawn(process.execPath, [bin, 'render', 'a.rdx'], {
    cwd: folderWith({'a.rdx': page})
  })
  child[closed].destroy()
  expect(await Promise.all([text(child[open]), once(child, 'exit')])).toEqual(['', [status, null]])
})
