import {existsSync, readFileSync} from 'node:fs'
import {join, posix} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {convertCorpus} from '../support/convert-corpus.js'
import {readMdx, readRdx} from '../support/reading.js'
import {readCorpus, shared} from '../support/shared.js'

const run = convertCorpus()
afterAll(run.remove)

const pages = readCorpus().map(({name, text}) => ({
  name,
  text,
  rdx: readRdx(readFileSync(join(run.folder, name.replace(/mdx$/, 'rdx')), 'utf8')),
  hasCode: run.findings.some(({page, ruleId}) => page === name && ruleId === 'needs-code')
}))

/** The way from a page to one that it imports from its site's root, if the site has it. */
function locate(path, page) {
  if (!path.startsWith('/')) return path
  const target = page.split('/')[0] + path
  if (!existsSync(join(shared, 'corpus', target))) return undefined
  return posix.relative(posix.dirname(page), target).replace(/^(?!\.)/, './')
}

test('every page converts, with no error node', () => {
  expect(run.status).toBe(0)
  expect(pages).toHaveLength(398)
  expect(pages.filter(({rdx}) => rdx.errors.length > 0).map(({name}) => name)).toEqual([])
})

test('all that is reported is code, and one page of math', () => {
  expect(run.findings.filter(({ruleId}) => ruleId !== 'needs-code')).toEqual([
    {page: 'mintlify/create/text.mdx', ruleId: 'escaped-math'}
  ])
})

test('where no code was reported, the words and components are those of the MDX page', () => {
  const plain = pages.filter(({hasCode}) => !hasCode)
  expect(plain.length).toBeGreaterThan(370)

  for (const {name, text, rdx} of plain) {
    const mdx = readMdx(text, (path) => locate(path, name))
    expect.soft(rdx.words, name).toEqual(mdx.words)
    expect.soft(rdx.components, name).toEqual(mdx.components)
  }
})
