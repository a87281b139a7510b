import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {openPage} from '../support/browser.js'
import {run, startServer} from '../support/server.js'
import {createSiteIn, versions} from './astro-site.js'

const plugins = `{
  remarkPlugins: [remarkRdx, [rdxSchema, schema]],
  rehypePlugins: [[rehypeRdx, {components: {Notice}, variables: {site: {name: 'Tides'}}}]]
}`

const config = (version: number) => `
import mdx from '@astrojs/mdx'
${version === 7 ? "import {unified} from '@astrojs/markdown-remark'" : ''}
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import remarkRdx from 'remark-rdx'

const level = {level: {type: 'number'}}
const schema = {components: {Notice: {props: level}, Gauge: {props: {...level, port: {type: 'string'}}}}}
const Notice = ({level}, children) =>
  ({type: 'element', tagName: 'aside', properties: {title: typeof level + level}, children})

export default {
  devToolbar: {enabled: false},
  integrations: [mdx()],
  markdown: ${version === 7 ? `{processor: unified(${plugins})}` : plugins}
}`

/** Its eighth line is `body`. */
const document = (body: string) => `---
title: Brest
date: 2031-03-04
image: dot
---

# {$title} at {$site.name}
${body}
`

const markdown =
  document(`On {$date}, {$typo} {1 + 1} \`\${a}\` <b onclick="a()">b</b> <!-- note -->

<Notice level={2}>
    Mind the **step**.
</Notice>

![](./{$image}.svg)

\`\`\`js
const a = '</script>'
\`\`\``)

const mdx = document(`
import Gauge from '../Gauge.astro'

<Gauge level={1 + 1} port={$title} />

{$typo} {frontmatter.title} [open](vscode://a)`)

const dot = '<svg xmlns="http://www.w3.org/2000/svg" width="2" height="2"/>'

const files = {
  'src/Gauge.astro': '<output>{JSON.stringify(Astro.props)}</output>',
  'src/content.config.js': `
import {defineCollection} from 'astro:content'
import {glob} from 'astro/loaders'
export const collections = {docs: defineCollection({loader: glob({pattern: '*.{md,mdx}', base: 'src/docs'})})}`,
  'src/pages/docs/[id].astro': `---
import {getCollection, render} from 'astro:content'
export async function getStaticPaths() {
  return (await getCollection('docs')).map((entry) => ({params: {id: entry.id}, props: {entry}}))
}
const {Content} = await render(Astro.props.entry)
---
<html><head><meta charset="utf-8" /></head><body><Content /></body></html>`,
  'src/pages/page.md': markdown,
  'src/pages/jsx.mdx': mdx,
  'src/pages/dot.svg': dot,
  'src/docs/entry.md': markdown,
  'src/docs/jsx-entry.mdx': mdx,
  'src/docs/dot.svg': dot
}

const broken = document('\n<Notice level="2" />')
const brokenJsx = document('\n<Gauge level="2" />')

describe.each(versions)('Astro %i', (version) => {
  function newSite() {
    const site = createSiteIn(version, {
      files: {...files, 'astro.config.js': config(version)}
    })
    onTestFinished(site.remove)
    const cwd = site.folder
    return {...site, cwd, build: () => run(['astro', 'build'], {cwd})}
  }

  test('builds `.md` and `.mdx`, as pages and in a collection', async () => {
    const site = newSite()
    const {code, output} = await site.build()
    const read = (route) => readFileSync(join(site.folder, 'dist', route, 'index.html'), 'utf8')
    expect(code, output).toBe(0)

    for (const html of ['page', 'docs/entry'].map(read)) {
      expect(html).toContain('<h1 id="brest-at-tides">Brest at Tides</h1>')
      expect(html).toContain('On 2031-03-04, {$typo} {1 + 1} <code>$' + '{a}</code> <b>b</b>')
      expect(html).toContain(
        '<aside title="number2"><p>Mind the <strong>step</strong>.</p></aside>'
      )
      expect(html).toMatch(/<img [^>]*src="\/_astro\/dot\./)
      expect(html).toMatch(/<pre class="astro-code[^>]* style="/)
    }
    for (const html of ['jsx', 'docs/jsx-entry'].map(read)) {
      expect(html).toContain('<h1 id="brest-at-tides">Brest at Tides</h1>')
      expect(html.replaceAll('&quot;', '"')).toContain(
        '<output>{"level":2,"port":"Brest"}</output>'
      )
      expect(html).toContain('{$typo} Brest <a href="vscode://a">open</a>')
    }
    expect(output.match(/[\w-]+\.mdx?:\d+:\d+(?=: warning: )/g)?.sort()).toEqual([
      'entry.md:8:13',
      'entry.md:8:36',
      'jsx-entry.mdx:13:1',
      'jsx.mdx:13:1',
      'page.md:8:13',
      'page.md:8:36'
    ])
  })

  test('fails at the true place of an error in an entry, each time', async () => {
    const site = newSite()
    site.write({'src/docs/entry.md': broken})

    // The second build would find the entry in Astro's cache.
    for (const _ of ['first', 'second']) {
      const {code, output} = await site.build()
      expect(code, output).toBe(1)
      expect(output).toMatch(/entry\.md:9:9: `<Notice>`: prop `level` takes a number/)
    }
  })

  test.each([
    ['page.md', broken, 'page.md:9:9: '],
    ['jsx.mdx', brokenJsx, 'jsx.mdx:9:8: ']
  ])('fails at the place of an error in %s', async (name, text, place) => {
    const site = newSite()
    site.write({[`src/pages/${name}`]: text})
    const {code, output} = await site.build()
    expect(code, output).toBe(1)
    expect(output).toContain(place)
  })

  test('shows errors in the dev overlay, and recovers when they are mended', async () => {
    const site = newSite()
    // A server has to start with one, too.
    site.write({'src/docs/entry.md': broken})
    const command = (port) => ['astro', 'dev', '--host', '127.0.0.1', '--port', port]
    const server = await startServer(command, site)
    onTestFinished(server.stop)

    const {page} = await openPage(`${server.url}/docs/entry`)
    // A page that is loading misses Astro's call to reload, so the test asks for it again itself.
    const shows = (locator) =>
      vi.waitFor(
        async () => {
          await page.reload()
          await locator.first().waitFor({timeout: 5000})
        },
        {timeout: 60_000}
      )
    const overlay = (text) => shows(page.locator('vite-error-overlay').getByText(text))
    const mend = async (path, word) => {
      site.write({[path]: document(word)})
      await shows(page.getByText(word, {exact: true}))
      expect(await page.locator('vite-error-overlay').count()).toBe(0)
    }

    await overlay('entry.md:9:9: `<Notice>`')
    await mend('src/docs/entry.md', 'Mended')
    site.write({'src/docs/entry.md': document('\n\n{$</script><b>}')})
    await overlay('entry.md:10:1: Invalid variable `{$</script><b>}`')
    await mend('src/docs/entry.md', 'Again')

    for (const [route, name, text, place] of [
      ['page', 'page.md', broken, ':9:9'],
      ['jsx', 'jsx.mdx', brokenJsx, ':9:8']
    ]) {
      await page.goto(`${server.url}/${route}`)
      site.write({[`src/pages/${name}`]: text})
      await overlay(name + place)
      await mend(`src/pages/${name}`, 'Mended')
    }
  })
})
