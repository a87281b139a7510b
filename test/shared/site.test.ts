import {posix} from 'node:path'
import {afterAll, expect, test} from 'vitest'
import {rdx} from '../../packages/rdx-cli/test/rdx.ts'
import {hrefs, part, readTree} from '../../packages/rdx-cli/test/site.ts'
import {convertCorpus} from '../support/convert-corpus.ts'
import {readCorpus} from '../support/shared.ts'

const {folder, remove} = convertCorpus()
afterAll(remove)

rdx(folder, ['schema', 'infer', '--output', 'schema.json'])
const run = rdx(folder, ['build', '.', '--schema', 'schema.json'])
const site = readTree(`${folder}/dist`)
const routes = readCorpus().map(({name}) => name.replace(/mdx$/, 'html'))

test('with its inferred schema, the converted corpus builds to a site', () => {
  expect(run.stderr.match(/^.*: error: .*$/gm)).toBeNull()
  expect(run.status).toBe(0)
  expect(routes).toHaveLength(398)
  expect(routes.filter((route) => !site[route]?.includes('<h1'))).toEqual([])
  expect(site['schema.json']).toBeUndefined()
})

test('the menus lead from the home page to every page, and nowhere else', () => {
  const reached = new Set(['index.html'])
  for (const route of reached) {
    for (const href of hrefs(part(site[route], 'nav', 'site-menu'))) {
      reached.add(posix.join(posix.dirname(route), decodeURIComponent(href)))
    }
  }
  expect([...reached].sort()).toEqual(['index.html', ...routes].sort())
})
