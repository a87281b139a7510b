import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {onTestFinished, test} from 'vitest'
import {expectFaithfulFormatting} from '../../packages/rdx-cli/test/format.js'
import {convertCorpus} from '../support/convert-corpus.js'
import {readCommonmark} from '../support/shared.js'

test('on the CommonMark examples, fmt changes no AST, and a second run changes no byte', () => {
  // Example 96 has frontmatter that is no mapping, which is an error.
  expectFaithfulFormatting(
    readCommonmark().map(({markdown}) => markdown),
    651
  )
})

test('the same holds on the converted corpus', () => {
  const {folder, remove} = convertCorpus()
  onTestFinished(remove)
  const names = readdirSync(folder, {recursive: true, encoding: 'utf8'})
  const pages = names.filter((name) => name.endsWith('.rdx'))

  expectFaithfulFormatting(
    pages.map((name) => readFileSync(join(folder, name), 'utf8')),
    398
  )
})
