import {expect, test} from 'vitest'
import {createTokenizer, disagreements} from '../../packages/rdx-components/test/grammar-support.js'
import {readCorpus} from '../support/shared.js'

test('the grammar and the parser agree on each page of the corpus that defines no component', async () => {
  const tokenize = await createTokenizer()
  const pages = readCorpus().filter(({text}) => !/^export const \w+ = \(/m.test(text))
  expect(pages.length).toBeGreaterThan(300)
  expect(
    pages.flatMap(({name, text}) => disagreements(text, tokenize).map((at) => `${name}:${at}`))
  ).toEqual([])
})
