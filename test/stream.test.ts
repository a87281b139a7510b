import fc from 'fast-check'
import {expect, test} from 'vitest'
import {validDocument, wildText} from '../packages/remark-rdx/test/support/generate.js'
import {checkStream, cut, lastTree} from './support/stream.js'

const seed = 6
const lengths = (max) => fc.array(fc.integer({min: 1, max}), {minLength: 1, maxLength: 8})
const several = (part, between) =>
  fc.array(part, {minLength: 1, maxLength: 3}).map((parts) => parts.join(between))

test('no prefix of any text throws or shows a fault, and the end is the whole', () => {
  const property = fc.property(several(wildText, ''), lengths(9), (text, lengths) => {
    checkStream(cut(text, lengths))
  })
  fc.assert(property, {seed, endOnFailure: true, numRuns: 100})
})

test('a document with no fault is whole before the end, positions included', () => {
  const document = fc
    .tuple(several(validDocument, '\n'), fc.constantFrom('\n', '\r\n'))
    .map(([text, ending]) =>
      `${text}\n[Late] link[^n].\n\n# A {#fig:a}\n\n[late]: /a\n\n[^n]: 😀\n`.replaceAll(
        '\n',
        ending
      )
    )
  const property = fc.property(document, lengths(90), (text, lengths) => {
    const pieces = cut(text, lengths)
    const results = checkStream(pieces)
    expect(results.last).toEqual({...results.whole, messages: []})

    const trees = lastTree(pieces)
    expect(trees.last).toEqual(trees.whole)
  })
  fc.assert(property, {seed, endOnFailure: true, numRuns: 12})
})
