import {chmodSync, readFileSync, statSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {readCases} from '../../../test/support/cases.js'
import {folderWith} from '../../../test/support/folder.js'
import {validDocument, wildText} from '../../remark-rdx/test/support/generate.js'
import {expectFaithfulFormatting} from './format.js'
import {rdx} from './rdx.js'

const long = 'x'.repeat(60)

const examples = {
  'one marker of each kind': [
    'Title\n=====\n* _a_ __b__\n* c  \nd\n\n___\n\n    code\n',
    '# Title\n\n- *a* **b**\n- c\\\n  d\n\n---\n\n```\ncode\n```\n'
  ],
  'a loose list is loose throughout': ['1. a\n1. b\n\n1. c\n', '1. a\n\n2. b\n\n3. c\n'],
  'bodies are indented, and one-line components stand together': [
    "<Nav>\nText.\n<Item to='a' open={true}>A</Item>\n\n      <Item></Item>\n</Nav>\n",
    '<Nav>\n  Text.\n\n  <Item to="a" open>A</Item>\n  <Item />\n</Nav>\n'
  ],
  'a closer gets its own line': ['<Tip>\nText.</Tip>\n', '<Tip>\n  Text.\n</Tip>\n'],
  'a long tag is wrapped, and a short one joined': [
    `<A b="${long}" c="${long}" />\n\n<B\n  c="d"\n>\nText.\n</B>\n`,
    `<A\n  b="${long}"\n  c="${long}"\n/>\n\n<B c="d">\n  Text.\n</B>\n`
  ],
  'long JSON is wrapped, as little as need be': [
    `<A b={{{"k":["${long}"],"l":["${long}"]}}} />\n`,
    `<A\n  b={{\n    "k": ["${long}"],\n    "l": ["${long}"]\n  }}\n/>\n`
  ],
  'needless escapes go': [
    'snake\\_case, 2 \\* 3, \\$5 or \\$6, \\[a], AT\\&T\n',
    'snake_case, 2 * 3, $5 or $6, [a], AT&T\n'
  ],
  'needed escapes stay, on the opener': [
    '\\*a\\* \\_b\\_ \\$c\\$ {\\$d} \\<E> \\[r]\n\n- \\[ ] f\n\n[r]: /r\n',
    '\\*a* \\_b_ \\$c$ \\{$d} \\<E> \\[r]\n\n- \\[ ] f\n\n[r]: /r\n'
  ],
  'a table lines up, by the width of its characters': [
    'a|名前\n-|:-:\nx\\_y|2\n',
    '| a   | 名前 |\n| --- | :--: |\n| x_y |   2  |\n'
  ],
  'a wide table is not padded': [
    `a|b\n-|-\n${long}|${long}\n`,
    `| a | b |\n| - | - |\n| ${long} | ${long} |\n`
  ],
  'a rule on the first line opens no frontmatter': ['___\na: b\n\n___\n', '***\n\na: b\n\n---\n'],
  'code, math, comments and verbatim bodies move as a whole': [
    '<A>\n```\n a\n\n\tb\n```\n$$ {#e}\n x\n$$\n<!-- c\n  d -->\n<Diagram>\n*\n  *\n</Diagram>\n</A>\n',
    '<A>\n  ```\n   a\n\n  \tb\n  ```\n\n  $$ {#e}\n   x\n  $$\n\n  <!-- c\n    d -->\n\n  <Diagram>\n    *\n      *\n  </Diagram>\n</A>\n'
  ]
}

const unchanged = {
  frontmatter: '---\n# A comment\ntitle:   "x"\n---\n',
  'references and bare addresses': 'a&nbsp;b &copy; https://example.com/a_b_ www.example.com\n',
  'a label with punctuation': '[*a]\n\n[*a]: /a\n',
  'a backtick in an info string': '~~~js title="`a`"\n~~~\n',
  'a comment that is never closed': '<!-- a',
  'a number too long to hold': '<Tweet id={1234567890123456789} />\n',
  nothing: ''
}

test('gives each page the one style', () => {
  const pages = {
    ...examples,
    ...Object.fromEntries(Object.entries(unchanged).map(([name, text]) => [name, [text, text]]))
  }
  const folder = folderWith(
    Object.fromEntries(Object.entries(pages).map(([name, [text]]) => [`${name}.rdx`, text]))
  )

  expect(rdx(folder, ['fmt', '--write'])).toEqual({
    status: 0,
    stdout: '',
    stderr: 'Formatted 19 files: 12 changed\n'
  })
  for (const [name, [, expected]] of Object.entries(pages)) {
    expect.soft(readFileSync(join(folder, `${name}.rdx`), 'utf8'), name).toBe(expected)
  }
})

test('prints by default, also from stdin, and changes no file', () => {
  const folder = folderWith({'a.rdx': '* a'})
  expect(rdx(folder, ['fmt', 'a.rdx', '-'], {input: '_b_'})).toEqual({
    status: 0,
    stdout: '- a\n*b*\n',
    stderr: ''
  })
  expect(readFileSync(join(folder, 'a.rdx'), 'utf8')).toBe('* a')
})

test('--check fails at the first difference', () => {
  const folder = folderWith({'good.rdx': '- a\n', 'bad.rdx': '# A\n\nSo _b_.\n'})
  const {status, stderr} = rdx(folder, ['fmt', '--check'])
  expect(status).toBe(1)
  expect(stderr).toMatch(/^bad\.rdx:3:4: error: .*`rdx fmt --write` \[not-formatted]/)
  expect(stderr).not.toContain('good.rdx')
  expect(rdx(folder, ['fmt', '--check', 'good.rdx']).status).toBe(0)
})

test('--write keeps line endings, encoding and mode', () => {
  const forms = {
    'crlf.rdx': (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
    'cr.rdx': (text) => Buffer.from(text.replaceAll('\n', '\r')),
    'a [bom].RDX': (text) => Buffer.from(`\uFEFF${text}`),
    'le.rdx': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le'),
    'be.rdx': (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()
  }
  const folder = folderWith(
    Object.fromEntries(
      Object.entries(forms).map(([name, save]) => [name, save('* é\n```\na\n```')])
    )
  )
  chmodSync(join(folder, 'crlf.rdx'), 0o640)
  const {mode} = statSync(join(folder, 'crlf.rdx'))

  expect(rdx(folder, ['fmt', '--write']).status).toBe(0)
  for (const [name, save] of Object.entries(forms)) {
    expect(readFileSync(join(folder, name)), name).toEqual(save('- é\n\n```\na\n```\n'))
  }
  expect(statSync(join(folder, 'crlf.rdx')).mode).toBe(mode)
})

test('leaves a file with errors alone, and goes on', () => {
  const files = {'a.rdx': '* <Note>', 'b.rdx': Buffer.from('* é', 'latin1'), 'c.rdx': '* c'}
  const folder = folderWith(files)
  const {status, stderr} = rdx(folder, ['fmt', '--write'])

  expect(status).toBe(1)
  expect(stderr).toMatch(/a\.rdx:1:3: .*\[unclosed-tag][\s\S]*b\.rdx:1:3: .*\[invalid-encoding]/)
  expect(readFileSync(join(folder, 'a.rdx'), 'utf8')).toBe(files['a.rdx'])
  expect(readFileSync(join(folder, 'b.rdx'))).toEqual(files['b.rdx'])
  expect(readFileSync(join(folder, 'c.rdx'), 'utf8')).toBe('- c\n')
})

describe('a block that the style cannot express', () => {
  // The lazy line is code here, and would be a heading's underline if it were in the quote.
  const block = '> `a\n===\n> b`\n\n'

  test('stays as typed, while the rest is tidied', () => {
    expect(rdx('.', ['fmt', '-'], {input: `${block}* a`}).stdout).toBe(`${block}- a\n`)
  })

  test('many times over, has the file refused', () => {
    const folder = folderWith({'a.rdx': `${block.repeat(20)}* a`})
    const {status, stderr} = rdx(folder, ['fmt', '--write'])
    expect([status, stderr]).toEqual([1, expect.stringContaining('[meaning-changed]')])
    expect(readFileSync(join(folder, 'a.rdx'), 'utf8')).toBe(`${block.repeat(20)}* a`)
  })
})

test("goes by the config's verbatim components", () => {
  const folder = folderWith({
    'rdx.config.json': '{"verbatim": ["Sql"]}',
    'a.rdx': '<Sql>\n* _a_\n</Sql>'
  })
  expect(rdx(folder, ['fmt', 'a.rdx']).stdout).toBe('<Sql>\n  * _a_\n</Sql>\n')
})

test.for([
  [['--write', '--check'], 'choose one'],
  [['--write', '-'], 'stdin']
])('%j is a wrong call', ([args, message]) => {
  expect(rdx('.', ['fmt', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message)
  })
})

test('on the cases, it changes no AST, and a second run changes no byte', () => {
  expectFaithfulFormatting(
    readCases().map(({input}) => input),
    100
  )
})

test('the same holds on generated documents', () => {
  const sample = (arbitrary, numRuns) => fc.sample(arbitrary, {seed: 1, numRuns})
  const texts = [...sample(validDocument, 60), ...sample(wildText, 600)]
  // Mixed line endings become one kind, which the AST would show.
  expectFaithfulFormatting(
    texts.map((text) => text.replace(/\r\n?/g, '\n')),
    250
  )
})

test('so it does with a megabyte of wide characters in a cell or a prop', () => {
  const wide = '潮'.repeat(350_000)
  expectFaithfulFormatting([`a|b\n-|-\n${wide}|c\n`, `<A b='${wide}' />\n`], 2)
})
