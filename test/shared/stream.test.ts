import fc from 'fast-check'
import {expect, test} from 'vitest'
import {readCorpus} from '../support/shared.js'
import {checkStream, cut} from '../support/stream.js'

const pages = readCorpus().map((page, seed) => ({...page, seed}))

test.for(pages)('$name streams with no fault, and ends as the whole', ({text, seed}) => {
  const length = fc.integer({min: 1, max: Math.ceil(text.length / 4)})
  const {last, whole} = checkStream(cut(`${text}\n`, fc.sample(length, {seed, numRuns: 8})))
  // With no error to hold back, the last piece has all of it already.
  if (!whole.messages.some(({fatal}) => fatal)) expect(last.html).toBe(whole.html)
})
