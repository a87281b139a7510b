import {join, posix} from 'node:path'
import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {rdx} from '../../packages/rdx-cli/test/rdx.js'
import {hrefs, part, readTree} from '../../packages/rdx-cli/test/site.js'
import {convertCorpus} from '../support/convert-corpus.js'
import {readCorpus} from '../support/shared.js'

const corpus = convertCorpus()
afterAll(corpus.remove)

// Each from its own folder, which is what `/` means in its links.
describe.for([
  {name: 'starlight', pages: 129},
  {name: 'mintlify', pages: 269}
])('$name, converted', ({name, pages}) => {
  const folder = join(corpus.folder, name)
  const routes = readCorpus()
    .filter((page) => page.name.startsWith(`${name}/`))
    .map((page) => page.name.slice(name.length + 1).replace(/mdx$/, 'html'))
  let run: ReturnType<typeof rdx>
  let site: Record<string, string>

  beforeAll(() => {
    rdx(folder, ['schema', 'infer', '--output', 'schema.json'])
    run = rdx(folder, ['build', '.', '--schema', 'schema.json'])
    site = readTree(join(folder, 'dist'))
  })

  test('builds to a site with its inferred schema', () => {
    expect(run.stderr.match(/^\S+ error: .*$/gm)).toBeNull()
    expect(run.status).toBe(0)
    expect(routes).toHaveLength(pages)
    expect(routes.filter((route) => !site[route]?.includes('<h1'))).toEqual([])
    expect(site['schema.json']).toBeUndefined()
  })

  test('has menus that lead from the home page to every page, and nowhere else', () => {
    const reached = new Set(['index.html'])
    for (const route of reached) {
      for (const href of hrefs(part(site[route], 'nav', 'site-menu'))) {
        reached.add(posix.join(posix.dirname(route), decodeURIComponent(href)))
      }
    }
    const written = Object.keys(site).filter((route) => route.endsWith('.html'))
    expect([...reached].sort()).toEqual(written)
  })
})
