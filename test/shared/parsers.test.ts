import {expect, test} from 'vitest'
import {differences} from '../../packages/rdx-parser/test/support/compare.js'
import {readCommonmark, readCorpus} from '../support/shared.js'

test('the two parsers give the same trees for the CommonMark examples', () => {
  const texts = readCommonmark().map(({markdown}) => markdown)
  expect(texts).toHaveLength(652)
  expect([...differences(texts)]).toEqual([])
})

test('and for the corpus', () => {
  const texts = readCorpus().map(({text}) => text)
  expect(texts.length).toBeGreaterThan(300)
  expect([...differences(texts)]).toEqual([])
})
