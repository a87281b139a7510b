import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {run, serveFolder} from '../support/server.js'
import {createSite} from '../support/site.js'
import {awkwardText, hydrated} from './vite-site.js'

let site: ReturnType<typeof createSite>
let url: string

beforeAll(async () => {
  site = createSite({
    packages: 'examples/sveltekit',
    copy: 'examples/sveltekit',
    files: {
      'src/routes/feed.html/+server.js': `import html from '../../posts/springs.rdx?html'
        export const prerender = true
        export const GET = () => new Response(html)`,
      'src/routes/awkward/+page.rdx': `---\ntitle: ${JSON.stringify(awkwardText)}\n---\n{$title}\n\n~~~\n${awkwardText}\n~~~`
    }
  })
  const {code, output} = await run(['npm', 'run', 'build'], {cwd: site.folder})
  if (code !== 0) site.remove()
  expect(code, output).toBe(0)
  expect(output).not.toMatch(/warning:|\[vite-plugin-svelte]/)

  const server = await serveFolder(join(site.folder, 'build'))
  url = server.url
  return () => server.stop().then(site.remove)
})

/** Opens a page whose requests to other hosts are answered here, and never sent. */
async function open(path: string, options = {}) {
  const {page, problems} = await openPage('about:blank', options)
  const outside: string[] = []
  const loaded: Promise<string>[] = []
  await page.route(
    (address) => address.origin !== url,
    (route) => {
      outside.push(route.request().url())
      return route.fulfill({contentType: 'text/html', body: ''})
    }
  )
  page.on('response', (response) => loaded.push(response.text().catch(() => '')))
  // Where hydration fails, Svelte makes the page anew.
  await page.addInitScript(() =>
    document.addEventListener('readystatechange', () => {
      window.served ??= document.querySelector('main p')
    })
  )

  await page.goto(url + path)
  await hydrated(page)
  expect(await page.evaluate(() => window.served.isConnected)).toBe(true)
  const texts = (selector) => page.locator(selector).allTextContents()
  return {page, problems, outside, texts, code: async () => (await Promise.all(loaded)).join()}
}

test('the front page lists the posts with none of their bodies, and leads to one', async () => {
  const {page, problems, texts, code} = await open('/')
  expect(await texts('.posts strong')).toEqual([
    'A spring in two numbers',
    'The life of a shot',
    'Start with a bouncing ball'
  ])
  expect(await code()).not.toMatch(/An easing curve|A change costs|Timing is when|KaTeX_Main/)

  await page.click('text=A spring in two numbers')
  await page.waitForSelector('.spring')
  expect(await page.evaluate(() => 'served' in window && !window.served.isConnected)).toBe(true)
  expect(await code()).toContain('An easing curve')
  expect(await code()).not.toMatch(/A change costs|Timing is when|micromark|rdxFlowComponent/)
  expect(problems).toEqual([])
})

test('a post has its blueprint, math, code and a live component', async () => {
  const {page, problems, texts} = await open('/posts/springs')
  expect(await page.title()).toBe('A spring in two numbers · In-betweens')
  expect(await texts('time')).toEqual(['14 March 2026'])
  expect(await texts('article nav a')).toEqual(['The equation', 'Try it', 'In code'])
  expect(await page.getAttribute('h2#try-it > a', 'href')).toBe('#try-it')

  expect(await texts('.rdx-ref')).toEqual(['Equation 1'])
  expect(await page.$eval('math msqrt', (node) => node.namespaceURI)).toContain('MathML')
  const fonts = await page.evaluate(
    async () => (await document.fonts.load('1em KaTeX_Main')).length
  )
  expect(fonts).toBe(1)
  await page.waitForSelector('.rdx-code .rdx-copy', {state: 'attached'})

  expect(await texts('output')).toEqual(['0.25, overshoots by 44%'])
  await page.getByRole('slider').fill('0.5')
  expect(await texts('output')).toEqual(['0.50, overshoots by 16%'])
  expect(problems).toEqual([])
})

test('`+page.rdx` is a route, with the default blueprint, on the server too', async () => {
  const {page, texts} = await open('/about')
  expect(await page.title()).toBe('About · In-betweens')
  expect(await texts('h2')).toEqual(['Add a post'])
  expect(await (await fetch(`${url}/about`)).text()).toContain('has room for 24 drawings')
})

test('a diagram is drawn and tabs work, on a first load and after a navigation', async () => {
  const {page, problems} = await open('/posts/life-of-a-shot')
  for (const _ of ['load', 'navigation']) {
    await page.waitForSelector('.rdx-mermaid svg', {timeout: 120_000})
    await page.getByRole('tab', {name: 'Straight ahead'}).click()
    expect(await page.getByRole('tabpanel').innerText()).toContain('It wanders')
    await page.click('nav a:text("Posts")')
    await page.click('.posts >> text=The life of a shot')
  }
  expect(problems).toEqual([])
})

test('an image is bundled, and an embed asks for nothing until it is clicked', async () => {
  const {page, problems, outside} = await open('/posts/bouncing-ball')
  const width = await page.$eval('figure img', (image) =>
    image.decode().then(() => image.naturalWidth)
  )
  expect(width).toBe(640)
  expect(outside).toEqual([])

  await page.click('.rdx-embed-link')
  await expect
    .poll(() => outside)
    .toEqual(['https://www.youtube-nocookie.com/embed/aqz-KE-bpKQ?autoplay=1'])
  expect(page.url()).toBe(`${url}/posts/bouncing-ball`)
  expect(problems.filter((problem) => !problem.includes('sandbox'))).toEqual([])
})

test('a post is also a string of HTML, with no blueprint', async () => {
  const html = await (await fetch(`${url}/feed.html`)).text()
  expect(html).toMatch(/^<p>An easing curve.*<div data-rdx="Spring"><\/div>/s)
})

test("an author's text stays text", async () => {
  const {problems, texts} = await open('/awkward')
  expect(await texts('main p, main code')).toEqual([awkwardText, `${awkwardText}\n`])
  expect(problems).toEqual([])
})

test('no page is wider than a phone', async () => {
  const {page, problems} = await open('/', {viewport: {width: 360, height: 740}})
  const posts = readdirSync(join(site.folder, 'build/posts')).map((name) => name.split('.')[0])
  expect(posts).toHaveLength(3)

  for (const path of ['/', '/about', ...posts.map((name) => `/posts/${name}`)]) {
    await page.goto(url + path)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), path).toBe(360)
  }
  expect(problems).toEqual([])
})

test('the components and `.rdx` imports have types', async () => {
  site.write({
    'src/Check.svelte': `<script lang="ts">
      import Spring from '$lib/components/Spring.svelte'
      import Post, {metadata, toc} from './posts/springs.rdx'
      import html from './posts/springs.rdx?html'
      // @ts-expect-error: a depth is a number.
      const depth: string = toc[0].depth
      // @ts-expect-error: there is no such prop.
      const props: Parameters<typeof Post>[1] = {other: 1}
      </script>
      <Post components={{Spring}} /> {metadata.title} {html.length} {depth} {props}`
  })
  const {code, output} = await run(['npm', 'run', 'check'], {cwd: site.folder})
  expect(code, output).toBe(0)
})
