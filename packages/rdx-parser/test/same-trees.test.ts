import fc from 'fast-check'
import {expect, test} from 'vitest'
import {shapes} from '../../../test/bench/shapes.js'
import {readCases} from '../../../test/support/cases.js'
import {validDocument, wildText} from '../../remark-rdx/test/support/generate.js'
import {differences, parsers} from './support/compare.js'
import {documents} from './support/documents.js'

const expectSame = (texts, options?) => expect([...differences(texts, options)]).toEqual([])

test('the cases, with each kind of line ending', () => {
  const inputs = readCases().map(({input}) => input)
  expect(inputs.length).toBeGreaterThan(100)
  for (const ending of ['\n', '\r\n', '\r']) {
    expectSame(inputs.map((input) => input.replaceAll('\n', ending)))
  }
})

test('generated pieces of syntax', () => {
  expectSame(documents(1, 5000))
  expectSame(fc.sample(wildText, {seed: 1, numRuns: 1000}))
})

test('generated documents with no fault', () => {
  expectSame(fc.sample(validDocument, {seed: 1, numRuns: 200}))
})

test('with options', () => {
  const frontmatter = (text) => ({text})
  const options = {limits: {depth: 2, attributes: 1, size: 60}, verbatim: ['B'], frontmatter}
  expectSame([...documents(2, 2000), '+++\na = 1\n+++\nb'], options)
})

test('hostile shapes, past the limit on depth', () => {
  const texts = Object.values(shapes).map((make) => make(300))
  expectSame(texts)
  expectSame(texts, {limits: {depth: 8}})
})

test.each([
  ['nothing', ''],
  ['a byte order mark', '\uFEFF# a'],
  ['a footnote in a footnote', '[^m]:[^n]:\n    <'],
  ['a CR and an LF that meet when indentation is cut', ' ~~~\r \n`'],
  ['a NUL after a delimiter that is left over', '**\0*'],
  ['a blank line of a tag, at the end of a paragraph', '>a\n<Diagram\n>\n[^n]:</Diagram>b'],
  ['a list item that ends in a tag', '- <A a="\n\n- b"> c'],
  ['a line ending that was looked past', '> `a\n> *b*'],
  ['white space around a footnote after a `!`', '![\n^a\n] ![ ^a] ![^a]\n\n[^a]: b'],
  ['a code span of only a part of a tab', '>`\r>\t `'],
  ['a comment over a blank line of a tag', 'a <!--\n<Diagram>\n\n \n</Diagram>-->'],
  ['a definition that ends above a blank line of a tag', '[r]:\n<Diagram>\n\n</Diagram>a'],
  ['a checkbox on a lazy line', '-\n[x] a'],
  [
    'a label of 999 characters, and of 1000',
    [999, 1000].map((n) => `[${'a'.repeat(n)}]: b\n\n`).join('')
  ]
])('%s', (_, text) => {
  const {micromark, direct} = parsers()
  expect(JSON.parse(direct(text))).toEqual(JSON.parse(micromark(text)))
})

test('the same messages are left out of too many', () => {
  const {micromark, direct} = parsers()
  const text = '<A b b />\n\na </A> {$} <B c=d />\n\n</C>\n'.repeat(500)
  expect(direct(text)).toContain('more problems are not listed')
  expect(direct(text) === micromark(text)).toBe(true)
})
