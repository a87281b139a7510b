import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {bareApp, bundlers, nextBuild, nextServer} from '../support/next.js'
import {createSite} from '../support/site.js'
import {clickWhenHydrated} from './next/hydration.js'
import {codeLike, files} from './next/site.js'
import {expectStandardDocument} from './standard.js'

const packages = 'test/hosts/next'

describe.each(bundlers)('a site built by %s', (bundler) => {
  let site: ReturnType<typeof createSite>
  let build: Awaited<ReturnType<typeof nextBuild>>
  let server: Awaited<ReturnType<typeof nextServer>>

  beforeAll(async () => {
    site = createSite({packages, files})
    build = await nextBuild(site.folder, bundler)
    expect(build.code, build.output).toBe(0)
    server = await nextServer(site.folder, 'start')
  })

  afterAll(async () => {
    await server?.stop()
    site?.remove()
  })

  async function open(path) {
    const {page, problems} = await openPage(server.url + path)
    await page.waitForLoadState('networkidle')
    const count = async (next) => {
      const button = page.locator('button:not(.rdx-copy)')
      await clickWhenHydrated(button)
      await expect.poll(() => button.textContent(), {timeout: 60_000}).toBe(next)
    }
    return {page, problems, count}
  }

  test("gives typed props to server and client components, but none of React's own", async () => {
    const {page, problems, count} = await open('/')
    expect(JSON.parse(await page.textContent('output'))).toEqual({
      n: -2.5,
      yes: true,
      list: ['Brest', 'Cork'],
      data: {a: [null]},
      node: 'n'
    })
    expect(await page.textContent('button + samp')).toBe('quiet')
    await count('2')
    expect(problems).toEqual([])
  })

  test('prints each warning once', () => {
    // Both a server and a client component import this one.
    expect(build.output.match(/note\.rdx:\d+:1: warning: Undefined variable/g)).toHaveLength(1)
    expect(build.output).toMatch(/app\/page\.rdx:17:1: warning: Undefined variable `\$missing`/)
    expect(build.output).toMatch(/app\/page\.rdx:11:1: warning: Removed `onClick` from `<Props>`/)
  })

  test('takes page metadata from frontmatter, whatever else is in it', async () => {
    const head = (await (await fetch(server.url)).text()).split('</head>')[0]
    expect(head).toContain('<title>1984</title>')
    expect(head).toContain('<meta name="author" content="Ada"/>')
    expect(head).toContain('<meta name="description" content="From the layout"/>')
    expect(head).toContain('<link rel="canonical" href="https://example.com/1984"/>')
    expect(head).not.toMatch(/author\.png|wide|category/)
  })

  test('keeps text that looks like code', async () => {
    const {page, problems} = await open('/text')
    expect(await page.textContent('h1')).toBe(codeLike)
    expect(await page.textContent('head title')).toBe(codeLike)
    expect(JSON.parse(await page.textContent('output'))).toEqual({text: codeLike})
    expect(await page.locator('main p').allTextContents()).toEqual([
      "'use client'",
      "export const dynamic = 'nonsense'"
    ])
    expect(problems).toEqual([])
  })

  test('hydrates tables, raw HTML and blocks in paragraphs', async () => {
    const {page, problems, count} = await open('/awkward')
    await count('2')
    expect(await page.textContent('td kbd')).toBe('2')
    expect(await page.textContent('pre.raw')).toBe('\nraw')
    expect(problems).toEqual([])
  })

  test('gives the standard components their styles and scripts, and lets the site replace one', async () => {
    const {page, problems} = await open('/standard')
    await expectStandardDocument(page)
    expect(problems).toEqual([])
  })

  test('gives a page the blueprint of its folder, whose components win', async () => {
    const {page, problems, count} = await open('/paper')
    const texts = await page.locator('article > :is(h1, h2.paper, q)').allTextContents()
    expect(texts).toEqual(['Paper: Head', 'Head', 'Own'])
    await count('2')
    expect(problems).toEqual([])
  })

  test('takes a client component as a blueprint, around server components', async () => {
    const {page, problems, count} = await open('/paper/other')
    expect(await page.locator('h2.site, samp').allTextContents()).toEqual(['Head', 'quiet'])
    await count('Opened')
    expect(build.output).not.toMatch(/not exported|doesn't exist/)
    expect(problems).toEqual([])
  })

  test('bundles relative images', async () => {
    const {page, problems} = await open('/images')
    const images = await page.$$eval('img', async (nodes) => {
      await Promise.all(nodes.map((node) => node.decode()))
      return nodes.map((node) => [node.alt, node.getAttribute('src'), node.getAttribute('width')])
    })
    const asset = expect.stringMatching(/^\/_next\/static\//)

    expect(images).toEqual([
      ['Near', asset, '4'],
      ['Sized', asset, '2'],
      ['Public', '/public.png', null],
      ['Included', asset, '6']
    ])
    expect(problems).toEqual([])
  })

  test('imports a document in a server component, with types', async () => {
    const {page, problems} = await open('/server')
    expect(await page.title()).toBe('Note')
    expect(await page.locator('h3, i').allTextContents()).toEqual(['Note', 'server'])
    expect(JSON.parse(await page.textContent('output'))).toEqual([{title: 'Note'}, {}, 'Note'])
    expect(problems).toEqual([])
  })

  test('imports a document in a client component', async () => {
    const {page, problems, count} = await open('/client')
    expect(await page.locator('h2.site, i').allTextContents()).toEqual(['Note', 'client Note'])
    await count('6')
    expect(problems).toEqual([])
  })

  test.each([
    ['MDX and the rules of the site', '/mdx', 'QUIET 2'],
    ['UTF-16', '/utf16', 'Marée'],
    ['the Pages Router', '/old', 'Pages Router']
  ])('works with %s', async (_, path, heading) => {
    const {page} = await open(path)
    expect(await page.textContent('h1')).toBe(heading)
  })
})

describe.each(bundlers)('a failing build under %s', (bundler) => {
  function siteWith(more) {
    const site = createSite({packages, files: {...bareApp, ...more}})
    onTestFinished(site.remove)
    return site
  }

  test('names each syntax and schema error, and sees a config added after a build', async () => {
    const site = siteWith({
      'rdx-components.js': "export const components = {Tide: 'hr'}",
      'app/schema/page.rdx': '---\na: 1\n---\n<Tide height="6" />'
    })
    const first = await nextBuild(site.folder, bundler)
    expect(first.code, first.output).toBe(0)

    site.write({
      'rdx.config.json':
        '{"schema": {"components": {"Tide": {"props": {"height": {"type": "number"}}}}}}',
      'app/syntax/page.rdx': '# One\n\n<Tide>\n\nTwo {$1}'
    })
    const {code, output} = await nextBuild(site.folder, bundler)
    expect(code).toBe(1)
    expect(output).toMatch(/app\/schema\/page\.rdx:4:7: error: .*\[prop-type\]/)
    expect(output).toMatch(/app\/syntax\/page\.rdx:3:1: error: .*\[unclosed-tag\]/)
    expect(output).toMatch(/app\/syntax\/page\.rdx:5:5: error: .*\[invalid-variable\]/)
    expect(output).toContain('5 | Two {$1}')
  })

  test('names a component that nobody provides, and its line', async () => {
    const site = siteWith({'app/page.rdx': '# One\n\nA <Tide /> here.'})
    const {code, output} = await nextBuild(site.folder, bundler)
    expect(code).toBe(1)
    expect(output).toContain('app/page.rdx:3:3: error: Nothing provides the component `<Tide>`')
  })
})
