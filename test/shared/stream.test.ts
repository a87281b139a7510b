import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readCorpus} from '../support/shared.ts'
import {checkStream, cut} from '../support/stream.ts'

test('every page streams with no fault, and a sound one is whole before the end', () => {
  const differing = []

  for (const [seed, {name, text}] of readCorpus().entries()) {
    const length = fc.integer({min: 1, max: Math.ceil(text.length / 4)})
    const {last, whole} = checkStream(cut(`${text}\n`, fc.sample(length, {seed, numRuns: 8})))
    if (!whole.messages.some(({fatal}) => fatal) && last.html !== whole.html) differing.push(name)
  }
  expect(differing).toEqual([])
})
