import {join} from 'node:path'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

test('--format json gives every message and the totals on stdout', () => {
  const folder = folderWith({'a.rdx': '{$a}\n\n</A>', 'b.rdx': 'b'})
  const {status, stdout, stderr} = rdx(folder, ['check', '--format', 'json'])
  expect(JSON.parse(stdout)).toEqual({
    files: 2,
    errors: 1,
    warnings: 1,
    messages: [
      {
        file: 'a.rdx',
        line: 1,
        column: 1,
        endLine: 1,
        endColumn: 5,
        severity: 'warning',
        ruleId: 'undefined-variable',
        source: 'rehype-rdx',
        reason: expect.stringContaining('`$a`')
      },
      expect.objectContaining({line: 3, severity: 'error', ruleId: 'unexpected-closing-tag'})
    ]
  })
  expect({status, stderr}).toEqual({status: 1, stderr: 'Checked 2 files: 1 error, 1 warning\n'})
})

test('a broken schema is in the JSON, and on stderr too', () => {
  const folder = folderWith({'a.rdx': 'a', 's.json': '{'})
  const {status, stdout, stderr} = rdx(folder, ['check', '-s', 's.json', '-f', 'json'])
  expect(JSON.parse(stdout).messages).toMatchObject([{ruleId: 'invalid-schema', line: 1}])
  expect(stderr).toContain('[invalid-schema]')
  expect(status).toBe(2)
})

const echo = `export default {remarkPlugins: [() => (tree, file) => {
  file.message(String(file), {place: tree.position, ruleId: 'a:b,c'})
}]}`
const hostile = '100%0A\r\n::error::x \u001B[2J\u009B\u202E'

test.skipIf(process.platform === 'win32')('--format github keeps a message on its one line', () => {
  const folder = folderWith({'site/a,b::c\n%.rdx': hostile, 'site/rdx.config.js': echo})
  const {stdout} = rdx(join(folder, 'site'), ['check', '--format', 'github'], {
    env: {GITHUB_WORKSPACE: folder}
  })
  expect(stdout).toBe(
    '::warning file=site/a%2Cb%3A%3Ac%0A%25.rdx,line=1,endLine=2,title=a%3Ab%2Cc::' +
      'a,b::c%0A%25.rdx:1:1: 100%250A%0D%0A::error::x <U+001B>[2J<U+009B><U+202E>\n'
  )
})

test('--format github has the columns of a fault within one line', () => {
  const {stdout} = rdx(folderWith({'a.rdx': 'a </A>'}), ['check', '-f', 'github'], {
    env: {GITHUB_WORKSPACE: undefined}
  })
  expect(stdout).toMatch(
    /^::error file=a.rdx,line=1,endLine=1,col=3,endColumn=7,title=unexpected-closing-tag::a.rdx:1:3: .+\n$/
  )
})

test("--format json keeps an author's controls, and prints none", () => {
  const {stdout} = rdx(folderWith({'a.rdx': hostile, 'rdx.config.js': echo}), [
    'check',
    '-f',
    'json'
  ])
  expect(JSON.parse(stdout).messages[0].reason).toBe(hostile)
  expect(stdout).toMatch(/^[\n -~]+$/)
})

test.each([
  ['2', 0, '2 warnings\n'],
  ['1', 1, '2 warnings (--max-warnings allows 1)\n']
])('--max-warnings %s', (limit, status, end) => {
  const result = rdx(folderWith({'a.rdx': '{$a} {$b}'}), ['check', '--max-warnings', limit])
  expect([result.status, result.stderr.slice(-end.length)]).toEqual([status, end])
})

test('validate is check with a schema', () => {
  const folder = folderWith({'a.rdx': '<B />', 's.json': '{"strict": true}'})
  const result = rdx(folder, ['validate', 'a.rdx', '--schema', 's.json'])
  expect(result).toEqual(rdx(folder, ['check', 'a.rdx', '--schema', 's.json']))
  expect(result).toMatchObject({status: 1, stderr: expect.stringContaining('[unknown-component]')})
})

test.each([
  [['validate', 'a.rdx'], 'Missing schema'],
  [['check', '--format', 'xml'], 'Unknown format `xml`'],
  [['check', '--max-warnings', '1.5'], 'expected 0 or a higher whole number'],
  [['check', '--links', '--root', 'gone'], 'Cannot find the folder `gone`'],
  [['check', '--base', '/docs'], 'does nothing without `--links`'],
  [['schema'], '`schema infer`']
])('%j is a wrong call', (args, text) => {
  const {status, stdout, stderr} = rdx(folderWith({'a.rdx': 'a'}), args)
  expect(stderr).toContain(text)
  expect({status, stdout}).toEqual({status: 2, stdout: ''})
})
