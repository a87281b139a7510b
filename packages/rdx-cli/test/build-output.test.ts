import {createHash} from 'node:crypto'
import {existsSync, readFileSync, rmSync, statSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'
import {build, link, readTree} from './site.js'

const remove = (folder, ...names) => {
  for (const name of names) rmSync(join(folder, name), {recursive: true})
}

test('a build deletes what it wrote earlier, and nothing else', () => {
  const {folder} = build({
    'docs/index.md': 'a',
    'docs/old/gone.md': 'b',
    'docs/edited.md': 'c',
    'docs/same.txt': 'same',
    'dist/same.txt': 'same',
    'dist/CNAME': 'example.com'
  })
  const written = statSync(join(folder, 'dist/rdx-assets/style.css')).ino
  remove(folder, 'docs/old', 'docs/edited.md', 'docs/same.txt')
  writeFiles(folder, {'dist/edited.html': 'by hand'})

  expect(build(folder).own).toEqual(['CNAME', 'edited.html', 'index.html', 'same.txt'])
  expect(existsSync(join(folder, 'dist/old'))).toBe(false)
  expect(statSync(join(folder, 'dist/rdx-assets/style.css')).ino).toBe(written)
})

test('a file can become a folder, and a folder a file', () => {
  const {folder} = build({'docs/index.md': '', 'docs/a': '', 'docs/b/c/d': ''})
  remove(folder, 'docs/a', 'docs/b')
  writeFiles(folder, {'docs/a/x': '', 'docs/b': ''})
  expect(build(folder)).toMatchObject({status: 0, own: ['a/x', 'b', 'index.html']})
})

test.for(['a/b.html', 'a', 'a/b.html/c'])('a foreign file at %s stops the build', (name) => {
  const {status, stderr, site} = build({'docs/a/b.md': '', [`dist/${name}`]: 'mine'})
  expect(stderr).toMatch(/^dist\/a.*: error: This is in the way/)
  expect({status, site}).toEqual({status: 2, site: {[name]: 'mine'}})
})

test('nothing is written through a link in the output', () => {
  const folder = folderWith({'docs/a/b.md': '', 'dist/keep': '', 'elsewhere/keep': ''})
  link(folder, {'dist/a': '../elsewhere'})
  expect(build(folder).status).toBe(2)
  expect(readTree(join(folder, 'elsewhere'))).toEqual({keep: ''})
})

test('a forged record deletes nothing elsewhere', () => {
  const victims = ['victim', 'elsewhere/victim', 'dist/.git/HEAD']
  const folder = folderWith({
    'docs/a.md': '',
    ...Object.fromEntries(victims.map((name) => [name, 'x']))
  })
  link(folder, {'dist/out': '../elsewhere', 'dist/alias': '../victim'})
  const hash = createHash('sha256').update('x').digest('hex')
  const routes = [
    '../victim',
    join(folder, 'victim'),
    'out/victim',
    'alias',
    '.git/HEAD',
    '',
    'a\0'
  ]
  const files = Object.fromEntries(routes.map((route) => [route, hash]))
  writeFiles(folder, {'dist/.rdx-build.json': JSON.stringify({files})})

  expect(build(folder).status).toBe(0)
  for (const name of [...victims, 'dist/alias']) {
    expect(readFileSync(join(folder, name), 'utf8'), name).toBe('x')
  }
})

test.for([
  ['a page with an error', {'docs/b.rdx': '<Note>'}, 1],
  ['a missing include', {'docs/b.rdx': '<Include src="gone.rdx" />'}, 1],
  ['a page that is not UTF-8', {'docs/b.rdx': new Uint8Array([0xff, 0x41])}, 1],
  ['a broken config', {'rdx.config.json': '{'}, 2]
])('%s leaves the last good output', ([, files, status]) => {
  const {folder, site} = build({'docs/a.md': 'old'})
  writeFiles(folder, {'docs/a.md': 'new', ...files})
  const failed = build(folder)
  expect({status: failed.status, stdout: failed.stdout}).toEqual({status, stdout: ''})
  expect(failed.site).toEqual(site)
})

test("with `errors: 'render'`, the site is written and the run still fails", () => {
  const {status, site} = build({
    'docs/index.rdx': '<Note>',
    'rdx.config.json': '{"errors": "render"}'
  })
  expect(site['index.html']).toContain('data-rdx-error')
  expect(status).toBe(1)
})

test('an output inside the source is no source, for this build or another', () => {
  const folder = folderWith({'docs/a.md': '', 'docs/out/mine.md': ''})
  rdx(folder, ['build', 'docs', '-o', 'docs/out'])
  const first = readTree(join(folder, 'docs/out'))
  expect(Object.keys(first)).toContain('a.html')

  rdx(folder, ['build', 'docs', '-o', 'docs/out'])
  expect(readTree(join(folder, 'docs/out'))).toEqual(first)
  expect(build(folder).own).toEqual(['a.html', 'index.html'])
})
