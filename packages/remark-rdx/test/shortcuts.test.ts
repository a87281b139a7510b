// The easy cases of tags and of frontmatter are read by shortcuts. They must change nothing.

import fc from 'fast-check'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {parse as parseYaml} from 'yaml'
import {readFlatYaml} from '../dist/grammar/flat-yaml.js'
import {readPlainTag} from '../dist/grammar/plain-tag.js'
import {scan} from '../dist/grammar/scanner.js'
import {createTagScanner} from '../dist/grammar/tag-scanner.js'

const oneOf = (...values) => fc.constantFrom(...values)
const joined = (part, maxLength) => fc.array(part, {maxLength}).map((parts) => parts.join(''))

test('a plain tag is read as the scanner reads it', () => {
  const part = fc.oneof(
    oneOf(' a', ' b-c="x > y"', ' n={2}', '\n  v={$a.b}', '\r\n_', ' ', '\t', '\n'),
    oneOf(...'a="\'{}\\/<.:é ', ' a=', '\n\n', '\r')
  )
  const tags = fc.tuple(oneOf('<A', '<Ab_1', '</A'), joined(part, 4), oneOf('>', '/>', ' />'))
  let taken = 0

  for (const text of fc.sample(tags, {seed: 1, numRuns: 20_000}).map((parts) => parts.join(''))) {
    const plain = readPlainTag(text, 0, true)
    if (!plain) continue
    const {scanner, shape} = createTagScanner()
    expect(plain, text).toEqual({...scan(scanner, text, 0), shape})
    taken++
  }
  expect(taken).toBeGreaterThan(2000)
})

test('simple frontmatter is read as the YAML parser reads it', () => {
  const word = fc.oneof(
    oneOf('a', 'b c', '入門', '/x', '12', 'true', '"q"', "'q'", '[a, "b"]', '[ 1, c ]'),
    oneOf(...' :#,[]{}"\'\\-.0e&*!|>%@`?\t\u00a0\u2028\uFEFF', 'null', 'True', '~', ': ', ' #')
  )
  const line = fc
    .tuple(oneOf('', '', '', ' ', '  '), oneOf(...'abcde', 'null', 'constructor'), joined(word, 2))
    .map(([indent, key, value]) => `${indent}${key}:${value && ' '}${value}`)
  const lines = fc.tuple(fc.array(line, {minLength: 1, maxLength: 3}), oneOf('\n', '\r\n', '\n\n'))
  let taken = 0

  for (const [list, ending] of fc.sample(lines, {seed: 1, numRuns: 40_000})) {
    const text = list.join(ending)
    const flat = readFlatYaml(text)
    if (!flat) continue
    expect(flat, JSON.stringify(text)).toEqual(parseYaml(text))
    taken++
  }
  expect(taken).toBeGreaterThan(1000)
})

test('frontmatter that the shortcut leaves still gets to the file', () => {
  const processor = unified().use(remarkRdx)
  const file = new VFile('---\na: 1.5\nb:\n  - c\n---')
  processor.runSync(processor.parse(file), file)
  expect(file.data.matter).toEqual({a: 1.5, b: ['c']})
})
