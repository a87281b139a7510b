import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {png} from '../support/png.js'
import {run, serveFolder} from '../support/server.js'
import {createAstroSite, versions} from './astro-site.js'
import {expectStandardDocument, standardDocument} from './standard.js'

const code = [
  'export const prerender = false',
  '`${process.exit(1)}` </script><!-- {1 + 1} "\'\\ */ import.meta.env.MODE process.env.NODE_ENV',
  "import x from './missing.js' __VITE_ASSET__abc__ __ASTRO_ASSET_IMAGE__abc__ @@ASTRO-LINKS@@",
  '//# sourceMappingURL=x.map $& \u2028 é'
].join('\n')

const paper =
  '## Head\n\n<Notice id="notice" />\n\n<Tip id="tip" />\n\n<Counter id="island" start={1} />'

const documents = {
  'src/pages/paper/page.rdx': `---\ntitle: Paper\n---\n${paper}`,
  'src/pages/paper/framed.rdx': `---\nlayout: ../../Layout.astro\n---\n${paper}`,
  'src/pages/paper/plain.rdx': `---\ntitle: Plain\nblueprint: plain\n---\n${paper}`,
  'src/docs/paper.rdx': `---\ntitle: Paper\nblueprint: paper\n---\n${paper}`,
  'src/pages/index.rdx': `---
layout: ../Layout.astro
title: Home
raw: true
---
# {$title} of {$site.name}

## Second

<Notice>
  <Counter id="island" start={2} step={{"by": 5}}>**Inside**</Counter>
</Notice>

<Later id="only" start={7} />
<Still id="still" start={1} />
<Echo number={1.5} yes no={false} none={null} list={{[1, "a"]}} ports={$site.ports} text="2" />

A <Badge>mapped</Badge> word.

<svg viewBox="0 0 1 1"><path d="M0 0" stroke-width="2"/></svg>

- [x] done
`,
  'src/pages/bare.rdx': 'Marée',
  'src/pages/empty.rdx': '',
  'src/pages/verbatim.rdx': '<Source>\n  a --> <b>\n</Source>',
  'src/docs/standard.rdx': standardDocument,
  'src/pages/whole.rdx': '<Include src="../parts/picture.rdx" />',
  'src/parts/picture.rdx': '![Included](own.png)',
  'src/parts/own.png': png,
  'src/pages/code.rdx': `---\nlayout: '@/Layout.astro'\ntitle: ${JSON.stringify(code)}\n---
~~~\n${code}\n~~~\n\n<Echo text={$title} />\n\n# {$title}`,
  'src/pages/props.rdx': `<Spread id="spread" onclick="a()" oneRror="a()" onpointerrawupdate="a()"
  slot="x" data-astro-reload online="yes" only={1}>Text</Spread>

<Counter id="island" start={1} dangerouslySetInnerHTML={{"__html": "x"}} onClick="a()" />

{$nothing}

<Echo attributes={{"set:html": "a()", "client:load": true, "12:00": "noon"}} />`,
  'src/pages/images.rdx': `![Near](./_a%20b.png "Title") ![Bare](../picture.png) ![Alias](@/picture.png)
![Public](/favicon.ico) ![Drawing](../drawing.svg)

<img alt="Sized" src="../picture.png" width="2"> <img alt="Half" src="../picture.png" width="50%">`,
  'src/pages/_a b.png': png,
  'src/picture.png': png,
  'src/drawing.svg': '<svg xmlns="http://www.w3.org/2000/svg" width="4" height="2"></svg>',
  'src/part.rdx': 'A part with <Local id="local">a component</Local>.',
  'src/pages/imports.astro': `---
import Part, {metadata, url} from '../part.rdx'
import text from '../part.rdx?raw'
import Spread from '../Spread.astro'
const pages = Object.values(import.meta.glob(['./index.rdx', './bare.rdx'], {eager: true}))
const listing = pages.map((page) => [page.url, page.metadata.title ?? null])
---
<body data-props={JSON.stringify({metadata, url, text, listing})}><Part components={{Local: Spread}} /></body>`,
  'src/docs/entry.rdx': `---
title: Entry
---

## First {$title}

<Notice>Styled</Notice>

<Local id="local">Given</Local>

<Echo id="replaced" />
<Counter id="island" start={1} />

![Picture](../picture.png)
`,
  'src/docs/plain.rdx': '---\nslug: renamed\n---\nPlain',
  'src/docs/framed.rdx': '---\ntitle: Framed\nlayout: ../Layout.astro\n---\n<Notice>In</Notice>'
}

describe.each(versions)('a build in Astro %i', (version) => {
  let folder: string
  let output: string
  let url: string

  beforeAll(async () => {
    const site = createAstroSite(version, documents)
    folder = site.folder
    const result = await run(['astro', 'build'], {cwd: folder})
    output = result.output
    if (result.code !== 0) site.remove()
    expect(result.code, output).toBe(0)

    const server = await serveFolder(join(folder, 'dist'))
    url = server.url
    return () => server.stop().then(site.remove)
  })

  const built = (route: string) => readFileSync(join(folder, 'dist', route, 'index.html'), 'utf8')
  const bodyProps = async (page) => JSON.parse(await page.getAttribute('body', 'data-props'))
  const colorOf = (locator) => locator.evaluate((node) => getComputedStyle(node).color)

  async function clickIsland(page, id: string) {
    await page.waitForSelector(`astro-island:not([ssr]) #${id}`)
    await page.click(`#${id} button`)
    return page.textContent(`#${id}`)
  }

  test('gives a page its layout, components, typed props and islands', async () => {
    const {page, problems} = await openPage(url)

    expect(await page.textContent('h1')).toBe('Home of Tides')
    expect(await bodyProps(page)).toMatchObject({
      url: '/',
      metadata: {title: 'Home'},
      frontmatter: {title: 'Home', url: '/', file: join(folder, 'src/pages/index.rdx')},
      toc: [{id: 'home-of-tides', children: [{id: 'second'}]}],
      headings: [
        {depth: 1, slug: 'home-of-tides', text: 'Home of Tides'},
        {depth: 2, slug: 'second', text: 'Second'}
      ]
    })
    expect(JSON.parse(await page.textContent('output'))).toEqual({
      number: 1.5,
      yes: true,
      no: false,
      none: null,
      list: [1, 'a'],
      ports: ['Brest'],
      text: '2'
    })
    expect(await page.getAttribute('output', 'data-slot')).toBe('false')
    expect(await colorOf(page.locator('aside.tip'))).toBe('rgb(1, 2, 3)')
    expect(await page.getAttribute('body', 'data-script')).toBe('ran')

    expect(await clickIsland(page, 'island')).toBe('7Inside')
    expect(await clickIsland(page, 'only')).toBe('8no children')
    expect(await page.locator('#still').count()).toBe(1)
    expect(await page.locator('astro-island #still').count()).toBe(0)
    expect(problems).toEqual([])
  })

  test("writes the pipeline's HTML as it is", () => {
    const html = built('')
    expect(html).toContain('<p>A <span data-rdx="Badge">mapped</span> word.</p>')
    expect(html).toContain('<svg viewBox="0 0 1 1"><path d="M0 0" stroke-width="2"></path></svg>')
    expect(html).toContain('<input type="checkbox" checked disabled>')
    expect(html).toContain('<hr id="raw">')
  })

  test('gives a page without a layout its encoding, and nothing that it does not use', () => {
    expect(built('bare')).toBe('<!DOCTYPE html><meta charset="utf-8"><p>Marée</p>')
    expect(built('empty')).toBe('<!DOCTYPE html><meta charset="utf-8">')
  })

  test('gives the standard components their styles and scripts, and lets the site replace one', async () => {
    const {page, problems} = await openPage(`${url}/docs/standard`)
    await expectStandardDocument(page)
    expect(problems).toEqual([])
  })

  test('finds an image from the included file that shows it', () => {
    expect(built('whole')).toMatch(/<img [^>]*src="\/_astro\/[^"]+\.webp"/)
  })

  test('gives a verbatim component its text as `body`', async () => {
    const {page} = await openPage(`${url}/verbatim`)
    expect(JSON.parse(await page.textContent('output')).body.trim()).toBe('a --> <b>')
  })

  test('leaves text that looks like code as text', async () => {
    const {page, problems} = await openPage(`${url}/code`)
    expect(await page.textContent('pre')).toBe(`${code}\n`)
    expect(await page.textContent('h1')).toBe(code)
    expect(JSON.parse(await page.textContent('output'))).toEqual({text: code})
    expect((await bodyProps(page)).metadata.title).toBe(code)
    expect(problems).toEqual([])
  })

  test('removes props that are not data, and prints each warning once', () => {
    expect(built('props')).toContain('<div id="spread" online="yes" only="1">')
    expect(built('props')).not.toMatch(/a\(\)|__html|client:load/)
    expect(built('props')).toContain('noon')
    expect(output.match(/props\.rdx:1:1: warning: Removed `\S+` from `<Spread>`/g)).toHaveLength(5)
    expect(output.match(/props\.rdx:4:1: warning: Removed `\S+` from `<Counter>`/g)).toHaveLength(2)
    expect(output.match(/props\.rdx:6:1: warning: .*\[undefined-variable]/g)).toHaveLength(1)
  })

  test("sends relative images through Astro's assets", async () => {
    const {page, problems} = await openPage(`${url}/images`)
    const images = await page.$$eval('img', async (nodes) => {
      await Promise.all(nodes.map((node) => node.decode()))
      return nodes.map((node) => [node.alt, node.getAttribute('src'), node.getAttribute('width')])
    })
    const asset = (extension) => expect.stringMatching(new RegExp(`^/_astro/.+\\.${extension}$`))

    expect(images).toEqual([
      ['Near', asset('webp'), '4'],
      ['Bare', asset('webp'), '4'],
      ['Alias', asset('webp'), '4'],
      ['Public', '/favicon.ico', null],
      ['Drawing', asset('svg'), '4'],
      ['Sized', asset('webp'), '2'],
      ['Half', asset('png'), '50%']
    ])
    expect(await page.getAttribute('img', 'title')).toBe('Title')
    expect(problems).toEqual([])
  })

  test('makes a document a module', async () => {
    const {page} = await openPage(`${url}/imports`)
    expect(await page.textContent('#local')).toBe('a component')
    expect(await bodyProps(page)).toEqual({
      metadata: {},
      text: documents['src/part.rdx'],
      listing: [
        ['/bare', null],
        ['/', 'Home']
      ]
    })
  })

  test('renders an entry of a collection, with the components given to `<Content>`', async () => {
    const {page, problems} = await openPage(`${url}/docs/entry`)

    expect(await bodyProps(page)).toEqual({
      metadata: {title: 'Entry'},
      body: expect.stringMatching(/^## First.*png\)$/s),
      headings: [{depth: 2, slug: 'first-entry', text: 'First Entry'}]
    })
    expect(await page.textContent('h2#first-entry[data-own]')).toBe('First Entry')
    expect(await page.textContent('#local')).toBe('Given')
    expect(await page.locator('div#replaced').count()).toBe(1)
    expect(await page.getAttribute('img', 'src')).toMatch(/^\/_astro\/.+\.webp$/)
    expect(await colorOf(page.locator('aside'))).toBe('rgb(1, 2, 3)')
    expect(await clickIsland(page, 'island')).toBe('2no children')
    expect(problems).toEqual([])
  })

  test.each(['/paper/page', '/docs/paper'])(
    'gives %s its blueprint, whose components win',
    async (route) => {
      const {page, problems} = await openPage(url + route)

      expect(await bodyProps(page)).toMatchObject({metadata: {title: 'Paper'}, toc: [{id: 'head'}]})
      expect(await page.locator('article > :is(h2[data-own], div#notice, div#tip)').count()).toBe(3)
      expect(await colorOf(page.locator('article'))).toBe('rgb(4, 5, 6)')
      expect(await clickIsland(page, 'island')).toBe('2no children')
      expect(problems).toEqual([])
    }
  )

  test("keeps a blueprint's components to its pages, and lets `layout` replace its frame", () => {
    expect(built('paper/plain')).toContain('<title>Plain</title>')
    expect(built('paper/plain')).toMatch(/<h2 id="head">.*<aside class="tip".*rdx-tip/s)
    expect(built('paper/framed')).toContain('data-own')
    expect(built('paper/framed')).not.toContain('<article')
    expect(output).not.toContain('is not exported')
  })

  test("honours an entry's `slug` and `layout`, and keeps its styles to itself", async () => {
    expect(built('docs/renamed')).toContain('<p>Plain</p>')
    expect(built('docs/renamed')).not.toContain('aside')

    const {page} = await openPage(`${url}/docs/framed`)
    expect(await page.title()).toBe('Framed')
    expect(await colorOf(page.locator('aside'))).toBe('rgb(1, 2, 3)')
  })
})

describe.each(versions)('a build in Astro %i fails', (version) => {
  test.each([
    [
      'at a syntax error in a page',
      'pages/a.rdx',
      'A <Notice type=tip />',
      /5:11: error: .*\[invalid-attribute]/
    ],
    [
      'at a schema error in an entry',
      'docs/a.rdx',
      '<Notice type="x" />',
      /5:9: error: .*\[enum-value]/
    ],
    [
      'at a component that nobody provides',
      'docs/a.rdx',
      'A <Nobody />',
      /5:3: error: .*`<Nobody>`/
    ],
    ['at a missing image', 'docs/a.rdx', 'A ![](none.png)', /5:3: error: .*\[invalid-image]/]
  ])('%s', async (_, path, text, message) => {
    const site = createAstroSite(version, {[`src/${path}`]: `---\ntitle: A\n---\n\n${text}\n`})
    onTestFinished(site.remove)

    const {code, output} = await run(['astro', 'build'], {cwd: site.folder})
    expect(output).toMatch(new RegExp(`src/${path}:${message.source}`))
    expect(code).toBe(1)
  })
})
