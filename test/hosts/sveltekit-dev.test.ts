import {readFileSync, rmSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {run} from '../support/server.js'
import {createSite} from '../support/site.js'
import {hydrated, startVite} from './vite-site.js'

let site: ReturnType<typeof createSite>
let server: Awaited<ReturnType<typeof startVite>>

beforeAll(async () => {
  site = createSite({packages: 'examples/sveltekit', copy: 'examples/sveltekit'})
  server = await startVite(site.folder)
  return () => server.stop().then(site.remove)
})

function edit(name: string, from: string, to: string) {
  site.write({[name]: readFileSync(join(site.folder, name), 'utf8').replace(from, to)})
}

async function open(path: string) {
  const {page, problems} = await openPage(server.url + path)
  await hydrated(page)
  await page.evaluate(() => Object.assign(window, {kept: true}))
  return {page, problems, isKept: () => page.evaluate(() => 'kept' in window)}
}

// Only a development build of Svelte warns of a changed attribute or of misplaced elements.
test('every page hydrates with no warning', async () => {
  const {page, problems} = await open('/')
  for (const path of ['/about', '/posts/bouncing-ball', '/posts/springs']) {
    await page.goto(server.url + path)
    await hydrated(page)
  }
  await page.evaluate(() => document.fonts.load('1em KaTeX_Main'))
  await page.goto(`${server.url}/posts/life-of-a-shot`)
  await page.waitForSelector('.rdx-mermaid svg', {timeout: 120_000})
  expect(problems).toEqual([])
})

test('a post follows its text, its blueprint and an error, with no page load', async () => {
  const post = 'src/posts/springs.rdx'
  const {page, isKept} = await open('/posts/springs')

  edit(post, 'An easing curve', 'A plain curve')
  await page.waitForSelector('text=A plain curve')
  edit('src/lib/blueprints/Post.svelte', '<b>In this post', '<b>Sections')
  await page.waitForSelector('b:text("Sections")')

  edit(post, 'damping={0.25}', 'damping="low"')
  await page.waitForSelector(
    'vite-error-overlay >> text=/springs.rdx:24:9: error: .*\\[prop-type]/'
  )
  edit(post, 'damping="low"', 'damping={0.5}')
  await page.waitForSelector('text=overshoots by 16%')
  expect(await page.locator('vite-error-overlay').count()).toBe(0)
  expect(await isKept()).toBe(true)
})

test('a route follows its frontmatter, an include and the config', async () => {
  const route = 'src/routes/about/+page.rdx'
  const {page, isKept} = await open('/about')

  site.write({'src/routes/about/_part.rdx': 'First part'})
  edit(route, 'title: About', 'title: Colophon')
  await page.waitForSelector('h1:text("Colophon")')
  edit(route, '## Add a post', '<Include src="./_part.rdx" />')
  await page.waitForSelector('text=First part')
  site.write({'src/routes/about/_part.rdx': 'Second part'})
  await page.waitForSelector('text=Second part')
  edit('rdx.config.ts', '{site},', '{site: {...site, frameRate: 25}},')
  await page.waitForSelector('text=room for 25 drawings')

  expect(await isKept()).toBe(true)
  expect(await (await fetch(`${server.url}/about`)).text()).toMatch(/for 25 drawings.*Second part/s)
})

test('the list follows a post that is added, renamed and removed', async () => {
  const post = 'src/posts/hello.rdx'
  const {page} = await open('/')

  site.write({[post]: '---\ntitle: Hello\ndescription: New\ndate: 2026-04-01\n---\nText'})
  await page.waitForSelector('.posts strong:text("Hello")')
  edit(post, 'Hello', 'Goodbye')
  await page.waitForSelector('.posts strong:text("Goodbye")')
  rmSync(join(site.folder, post))
  await page.waitForFunction(() => document.querySelectorAll('.posts strong').length === 3)
})

test('a page that was broken from the start shows once it is mended', async () => {
  const route = 'src/routes/broken/+page.rdx'
  site.write({[route]: '<Include src="./_late.rdx" />'})
  await expect
    .poll(async () => (await fetch(`${server.url}/broken`)).status, {timeout: 30_000})
    .toBe(500)

  const {page} = await openPage(`${server.url}/broken`)
  await page.waitForSelector('vite-error-overlay >> text=+page.rdx:1:')
  site.write({'src/routes/broken/_late.rdx': 'Here at last'})
  await page.waitForSelector('main >> text=Here at last')
})

test('a route that SvelteKit was not told of is reported', async () => {
  const other = createSite({
    packages: 'examples/sveltekit',
    copy: 'examples/sveltekit',
    files: {'svelte.config.js': 'export default {}'}
  })
  onTestFinished(other.remove)
  const script = "await (await import('vite')).resolveConfig({}, 'serve')"
  const {output} = await run(['node', '--input-type=module', '-e', script], {cwd: other.folder})
  expect(output).toContain(
    "+page.rdx: warning: SvelteKit ignores this page; set `extensions: ['.svelte', '.rdx']`"
  )
})
