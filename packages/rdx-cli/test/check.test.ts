import {symlinkSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const headings = (stderr) =>
  [...stderr.matchAll(/^(\S.*?): (error|warning): .*?(?: \[([\w-]+)])?$/gm)].map((match) =>
    match.slice(1).join(' ').trim()
  )

test('a clean run says so, and prints nothing to stdout', () => {
  expect(rdx(folderWith({'a.rdx': 'a', 'b.md': 'b'}), ['check'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Checked 2 files: no problems\n'
  })
})

test.each([false, true])(
  'reports each fault of each stage once (failOnError: %j)',
  (failOnError) => {
    const folder = folderWith({
      'a.rdx': '{$missing}\n\n<Note />\n\n</Stray>\n',
      's.json': JSON.stringify({
        failOnError,
        components: {Note: {props: {type: {type: 'string', required: true}}}}
      })
    })
    const {status, stderr} = rdx(folder, ['check', 'a.rdx', '--schema', 's.json'])

    expect(headings(stderr)).toEqual([
      'a.rdx:1:1 warning undefined-variable',
      'a.rdx:3:1 error missing-prop',
      'a.rdx:5:1 error unexpected-closing-tag'
    ])
    expect(stderr).toContain('  5 | </Stray>\n    | ^^^^^^^^\n')
    expect(stderr).toMatch(/Checked 1 file: 2 errors, 1 warning\n$/)
    expect(status).toBe(1)
  }
)

test('one bad file does not stop the others', () => {
  const folder = folderWith({
    'rdx.config.js': `export default {
      limits: {size: 100},
      remarkPlugins: [() => (_, file) => { if (file.stem === 'c') throw new Error('Crash') }]
    }`,
    'a.rdx': Buffer.from('\xe9', 'latin1'),
    'b.rdx': 'b'.repeat(1000),
    'c.rdx': 'c',
    'd.rdx': '</A>'
  })
  const expected = [
    'a.rdx:1:1 error invalid-encoding',
    'b.rdx error limit-exceeded',
    'c.rdx error',
    'd.rdx:1:1 error unexpected-closing-tag'
  ]

  const all = rdx(folder, ['check'])
  expect([all.status, headings(all.stderr)]).toEqual([1, expected])
  const missing = rdx(folder, ['check', 'gone.rdx', '.'])
  expect([missing.status, headings(missing.stderr)]).toEqual([
    2,
    ['gone.rdx error unreadable-file', ...expected]
  ])
})

describe('paths', () => {
  const names = [
    'a.rdx',
    'docs/B.RDX',
    'docs/[id] 1.rdx',
    'docs/c.md',
    'docs/d.mdx',
    'docs/i 1.rdx',
    'docs/logo.png',
    'docs/old/e.rdx',
    'docs/x.draft.rdx',
    'docs/old/keep.draft.rdx',
    'docs/node_modules/f.rdx',
    'built/g.rdx',
    'private/h.rdx'
  ]
  // Each file has an error, so the report shows which were read.
  const site = () =>
    folderWith({
      ...Object.fromEntries(names.map((name) => [name, '</A>'])),
      '.git/info/exclude': 'private',
      '.gitignore': '/built/\r\n*.draft.rdx\r\n',
      'docs/old/.gitignore': '!keep.*',
      'empty/logo.png': ''
    })
  const checked = (folder, args) =>
    headings(rdx(folder, ['check', ...args]).stderr).map((line) =>
      line.split(':')[0].replaceAll('\\', '/')
    )
  const top = ['docs/B.RDX', 'docs/[id] 1.rdx', 'docs/c.md', 'docs/i 1.rdx']
  const old = ['docs/old/e.rdx', 'docs/old/keep.draft.rdx']

  test.each([
    [[], ['a.rdx', ...top, ...old]],
    [['docs'], [...top, ...old]],
    [['docs/*'], [...top, ...old]],
    [['./docs/*.{md,mdx}'], ['docs/c.md', 'docs/d.mdx']],
    [['*.rdx'], ['a.rdx']],
    [['**/e.rdx'], ['docs/old/e.rdx']],
    [['docs', '!docs/old'], top],
    [['docs/old', '!**/*.draft.rdx'], ['docs/old/e.rdx']],
    [['docs/[id] 1.rdx'], ['docs/[id] 1.rdx']],
    [['a.rdx', './a.rdx', '*.rdx'], ['a.rdx']],
    [
      ['built', 'docs/x.draft.rdx', 'docs/d.mdx'],
      ['built/g.rdx', 'docs/x.draft.rdx', 'docs/d.mdx']
    ]
  ])('%j', (args, expected) => {
    expect(checked(site(), args)).toEqual(expected)
  })

  test('the folders of a glob are literal where they exist', () => {
    const folder = folderWith({'(docs)/[id]/a.rdx': '</A>', 'docs/i/a.rdx': '</A>'})
    expect(checked(folder, ['(docs)/[id]/*.rdx'])).toEqual(['(docs)/[id]/a.rdx'])
  })

  test('ignore files above the working folder count', () => {
    expect(checked(join(site(), 'docs'), ['*.rdx'])).toEqual(['[id] 1.rdx', 'i 1.rdx'])
  })

  test.each([['empty'], ['docs/*.txt'], ['gone/*.rdx'], ['a.rdx', '!a.rdx']])(
    '%s gives nothing, which is a wrong call',
    (...args) => expect(rdx(site(), ['check', ...args]).status).toBe(2)
  )

  test.skipIf(process.platform === 'win32')('links to files count, and a loop is no harm', () => {
    const folder = folderWith({'a.txt': '</A>'})
    symlinkSync('a.txt', join(folder, 'b.rdx'))
    symlinkSync('.', join(folder, 'loop'))
    expect(checked(folder, [])).toEqual(['b.rdx'])
  })
})

test('pages whose layout is a module can be checked, and not built or rendered', () => {
  const cwd = folderWith({
    'rdx.config.json': '{"blueprints": {"default": "./Page.astro"}}',
    'Page.astro': '<slot />',
    'docs/a.rdx': '# A\n\n[Up](#a)'
  })
  expect(rdx(cwd, ['check', 'docs', '--links']).stderr).toBe('Checked 1 file: no problems\n')

  for (const command of [
    ['build', 'docs'],
    ['render', 'docs/a.rdx']
  ]) {
    const {status, stdout, stderr} = rdx(cwd, command)
    expect(stderr).toMatch(/a\.rdx.*: error: .*`Page\.astro` is an Astro .*\[unsupported-layout]/)
    expect([status, stdout]).toEqual([1, ''])
  }
})
