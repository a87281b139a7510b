import {existsSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const pages = (amount, text) =>
  Object.fromEntries(Array.from({length: amount}, (_, index) => [`${index}.rdx`, text]))

function infer(files) {
  const result = rdx(folderWith(files), ['schema', 'infer'])
  return {...result, components: JSON.parse(result.stdout).components}
}

test('props get the types that pages give them', () => {
  const {components, status, stderr} = infer({
    'a.rdx': '<B s="x" n={1} b o={{"k": 1}} a={{[1]}} v={$v} z={null} m="1" constructor="x" />',
    'b.md': '- <A>x <B s={$v} m={1} n="dropped" n={2} /></A>'
  })
  const types = Object.entries(components.B.props).map(
    ([name, prop]) => `${name} ${Object.values(prop)}`
  )
  expect(types.join()).toBe(
    'a array,b boolean,constructor string,m any,n number,o object,s string,v any,z any'
  )
  expect(Object.keys(components)).toEqual(['A', 'B'])
  expect(stderr).toMatch(
    /^b.md:1:18: warning: .*`m` is a number in 1 use and a string in 1 use.*\[mixed-types]$/m
  )
  expect(stderr).toMatch(/Read 2 files: 2 components, 9 props, 2 warnings\n$/)
  expect(status).toBe(0)
})

const habit = '<A type="x" label="x" />\n<A type="y" label="y" b />\n'.repeat(2)

test('many pages that agree give `required`, `enum` and `self_closing`', () => {
  expect(infer(pages(5, habit)).components.A).toEqual({
    self_closing: true,
    props: {
      b: {type: 'boolean'},
      label: {type: 'string', required: true},
      type: {type: 'enum', values: ['x', 'y'], required: true}
    }
  })
})

test.each([
  ['few pages', pages(4, habit.repeat(9))],
  ['few uses', pages(9, '<A type="x" label="x" />\n<A type="y" label="y" b />')],
  ['one page that differs', {...pages(9, habit), 'z.rdx': '<A>x</A>\n\n<A type="z" />'}]
])('%s give none of them', (_, files) => {
  expect(infer(files).components.A).toEqual({
    props: {b: {type: 'boolean'}, label: {type: 'string'}, type: {type: 'string'}}
  })
})

test('the same pages pass, and planted faults do not', () => {
  const folder = folderWith({...pages(5, habit), 'card.rdx': '<Card title="x" cols={2}>x</Card>'})
  expect(rdx(folder, ['schema', 'infer', '-o', 's.json']).status).toBe(0)
  expect(rdx(folder, ['check', '-s', 's.json']).stderr).toBe('Checked 6 files: no problems\n')

  writeFiles(folder, {'new.rdx': '<Crad />\n<Card titel="x" />\n<Card cols="2" />'})
  const {messages} = JSON.parse(rdx(folder, ['check', '-s', 's.json', '-f', 'json']).stdout)
  expect(messages.map(({ruleId}) => ruleId)).toEqual([
    'unknown-component',
    'unknown-prop',
    'prop-type'
  ])
})

test('a slip that is in the pages already gets a warning', () => {
  const {stderr} = infer({
    'a.rdx': '<Card title="x" />\n'.repeat(10),
    'b.rdx': '<Crad />\n<Cards />\n<Card titel="x" />'
  })
  expect(stderr.match(/^.*\[rare-name]$/gm)).toEqual([
    'b.rdx:1:1: warning: Component `Crad` has only 1 use; did you mean `Card`? [rare-name]',
    'b.rdx:3:7: warning: `<Card>`: prop `titel` has only 1 use; did you mean `title`? [rare-name]'
  ])
})

test("bad pages are reported, the rest counts, and so does the config's `verbatim`", () => {
  const {components, status, stderr} = infer({
    'a.rdx': Buffer.from('\xe9', 'latin1'),
    'b.rdx': Buffer.from('\uFEFF</Stray>\r\n\r\n<Code>\r\n<Inner />\r\n</Code>', 'utf16le'),
    'rdx.config.json': '{"verbatim": ["Code"]}'
  })
  expect(stderr).toMatch(/invalid-encoding.*unexpected-closing-tag/s)
  expect({components, status}).toEqual({components: {Code: {}}, status: 1})
})

test('a file is replaced only with --force, and never after a mistyped path', () => {
  const folder = folderWith({'a.rdx': '<A />', 's.json': 'edited'})
  const read = () => readFileSync(join(folder, 's.json'), 'utf8')

  expect([rdx(folder, ['schema', 'infer', '-o', 's.json']).status, read()]).toEqual([2, 'edited'])
  rdx(folder, ['schema', 'infer', 'a.rdx', 'gone', '-o', 't.json'])
  expect(existsSync(join(folder, 't.json'))).toBe(false)
  rdx(folder, ['schema', 'infer', '-o', 's.json', '--force'])
  expect(JSON.parse(read())).toEqual({strict: true, components: {A: {}}})
})
