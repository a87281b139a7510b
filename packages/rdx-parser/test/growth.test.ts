// Each of these documents is large enough for quadratic time to stall the run.

import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {shapes} from '../../../test/bench/shapes.js'
import {differences, parsers} from './support/compare.js'
import {documents} from './support/documents.js'

const {micromark, direct} = parsers()

test.each([
  ['lists', 100],
  ['indentation', 1000],
  ['spaces in frontmatter', 1000],
  ['underlined headings', 60],
  ['lazy lines', 100],
  ['one paragraph', 300],
  ['closing brackets', 200],
  ['nested brackets', 200],
  ['words after a bracket', 200],
  ['unclosed titles', 100],
  ['mismatched emphasis', 150],
  ['deep emphasis', 300],
  ['deep images', 50],
  ['tildes', 200],
  ['code of many lines', 200],
  ['escaped backticks', 100],
  ['growing backticks', 1000],
  ['unclosed comments', 100],
  ['unclosed instructions', 100],
  ['address punctuation', 100],
  ['bad domains', 100]
])('both parsers read %s, %i KB', {timeout: 60_000}, (name, size) => {
  const text = shapes[name](size * 1000)
  const tree = micromark(text)
  expect(tree.includes('limit-exceeded')).toBe(false)
  expect(tree === direct(text)).toBe(true)
})

test.each([
  ['bad domains in a word', 1000],
  ['quoted addresses', 1000],
  ['HTML attributes', 5000],
  ['inline HTML attributes', 5000],
  ['frontmatter keys', 1000],
  ['frontmatter aliases', 300]
])('the direct parser reads %s, %i KB', {timeout: 60_000}, (name, size) => {
  const tree = unified()
    .use(remarkRdx)
    .use(rdxParser)
    .parse(shapes[name](size * 1000))
  expect(tree.data?.rdxFindings).toBeUndefined()
})

test('a list that is cut after each item keeps them all', {timeout: 60_000}, () => {
  const tree = direct('<A>\n'.repeat(50_000) + '- needle\n  </A>\n'.repeat(50_000))
  const nodes = JSON.parse(tree, (key, value) => (key === 'data' ? undefined : value))
  expect(JSON.stringify(nodes).match(/needle/g)).toHaveLength(50_000)
})

// In a long text, remark-rdx pairs delimiters in micromark's place.
test('generated pieces of syntax, at the end of a long text', {timeout: 60_000}, () => {
  const texts = [...documents(3, 2000)].filter((text) => /[*_~].*[*_~]/.test(text))
  expect(texts.length).toBeGreaterThan(100)
  expect([...differences(texts.map((text) => `${'&lt;'.repeat(70)} ${text}`))]).toEqual([])
})
