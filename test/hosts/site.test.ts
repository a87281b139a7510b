import {mkdtempSync, rmSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import axe from 'axe-core'
import {afterAll, beforeAll, expect, onTestFinished, test} from 'vitest'
import {bin, rdx} from '../../packages/rdx-cli/test/rdx.js'
import {root} from '../../scripts/workspace.js'
import {openPage} from '../support/browser.js'
import {folderWith, writeFiles} from '../support/folder.js'
import {serveFolder, startServer} from '../support/server.js'

const output = mkdtempSync(join(tmpdir(), 'rdx-site-'))
const diagrams = 'guide/code-and-diagrams.html'
const paper = 'paper/euclid.html'
const routes = ['index.html', 'guide/first-site.html', 'guide/components.html', diagrams, paper]
const phone = {viewport: {width: 375, height: 700}}
let server: Awaited<ReturnType<typeof serveFolder>>
let base: string

beforeAll(async () => {
  for (const target of ['web', 'print']) {
    const args = ['build', 'docs', '--target', target, '--output', join(output, target)]
    expect(rdx(join(root, 'examples/site'), args).stderr).toBe('Built 5 files: no problems\n')
  }
  server = await serveFolder(output)
  // Not at the top of its host, so that only relative links work.
  base = `${server.url}/web/`
})

afterAll(async () => {
  await server?.stop()
  rmSync(output, {recursive: true, force: true})
})

/** A request that leaves `within` is stopped, and counts as a problem. */
async function open(route: string, options = {}, within = base) {
  const {page, problems} = await openPage('about:blank', options)
  await page.route(
    (url) => !url.href.startsWith(within),
    (outside) => {
      problems.push(`Outside request: ${outside.request().url()}`)
      return outside.abort()
    }
  )
  await page.goto(within + route)
  return {page, problems}
}

async function violations(page) {
  await page.evaluate(axe.source)
  const results = await page.evaluate('axe.run()')
  return results.violations.map(({id, nodes}) => `${id}: ${nodes.map(({target}) => target)}`)
}

test.for([
  ['on a desktop', {viewport: {width: 1360, height: 800}}],
  ['in the dark', {viewport: {width: 1360, height: 800}, colorScheme: 'dark'}],
  ['on a phone', phone]
])('%s, each page fits, passes axe, and makes no outside request', async ([, options]) => {
  const {page, problems} = await open(routes[0], options)
  for (const [index, route] of routes.entries()) {
    if (index > 0) await page.click('[rel=next]')
    await page.waitForURL(base + route)
    if (route === diagrams) await page.waitForSelector('.rdx-mermaid svg')

    expect.soft(await violations(page), route).toEqual([])
    expect.soft(await page.locator('[data-rdx-error]').count(), route).toBe(0)
    expect
      .soft(await page.evaluate('document.documentElement.scrollWidth - innerWidth'), route)
      .toBe(0)
  }
  expect(problems).toEqual([])
})

test('tabs, accordions and copy work by mouse and by keyboard', async () => {
  const {page} = await open('index.html', {permissions: ['clipboard-read', 'clipboard-write']})
  const panel = page.getByRole('tabpanel')
  const clipboard = () => page.evaluate(async () => (await navigator.clipboard.readText()).trim())

  await page.getByRole('tab', {name: 'Preview'}).click()
  await panel.locator('pre').hover()
  await panel.getByRole('button').click()
  await expect.poll(clipboard).toBe('npx rdx preview docs')
  await page.getByRole('tab', {name: 'Preview'}).press('ArrowRight')
  await panel.getByRole('button').press('Enter')
  await expect.poll(clipboard).toBe('npx rdx check docs --links --images')

  await page.goto(`${base}guide/components.html`)
  const summary = page.locator('summary', {hasText: 'Can I replace'})
  const answer = page.getByText('An entry of the same name')
  await summary.click()
  expect(await answer.isVisible()).toBe(true)
  await summary.press('Enter')
  expect(await answer.isVisible()).toBe(false)
})

test('on a phone with no script, the menu opens and every tab can be read', async () => {
  const {page} = await open('index.html', {...phone, javaScriptEnabled: false})
  expect(await page.getByText('Reports every fault').isVisible()).toBe(true)

  const menu = page.getByRole('navigation', {name: 'Pages'})
  expect(await menu.isVisible()).toBe(false)
  await page.getByRole('button', {name: 'Menu'}).click()
  await menu.getByRole('link', {name: 'Components'}).click()
  await page.waitForURL(`${base}guide/components.html`)
})

test('the paper has its numbers, references and fonts, and prints on A4 with no menus', async () => {
  const {page} = await open(paper)
  const text = await page.innerText('article')
  expect(text).toContain('Table 1 shows that Theorem 2 is exact')
  expect(text).toMatch(/\(Shallit, 1994\).*Historia Mathematica/s)
  const fonts = await page.evaluate(async () =>
    [...(await document.fonts.ready)]
      .filter(({status}) => status === 'loaded')
      .map(({family}) => family)
  )
  expect(fonts).toContain('KaTeX_Math')

  await page.getByRole('navigation', {name: 'On this page'}).getByText('The worst case').click()
  await expect.poll(() => page.innerText('.site-contents [aria-current]')).toBe('2 The worst case')

  await page.emulateMedia({media: 'print'})
  expect(await page.locator('.site-bar, nav[class^=site-]').filter({visible: true}).count()).toBe(0)
  const pdf = (await page.pdf({preferCSSPageSize: true})).toString('latin1')
  expect(pdf).toMatch(/\/MediaBox \[0 0 59[45][.\d]* 84[12][.\d]*]/)
})

test('the pages for print pass axe, with every tab laid out', async () => {
  const {page, problems} = await open('index.html', {}, `${server.url}/print/`)
  expect(await page.getByText('Reports every fault').isVisible()).toBe(true)
  expect(await violations(page)).toEqual([])
  expect(problems).toEqual([])
})

test('from disk, links and tabs work, and diagrams draw', async () => {
  const {page, problems} = await open('index.html', {}, `${pathToFileURL(output)}/web/`)
  await page.getByRole('tab', {name: 'Check'}).click()
  await page.locator('article').getByRole('link', {name: 'Code and diagrams'}).click()
  expect(await page.textContent('.rdx-mermaid svg')).toContain('saves a page')
  expect(await page.textContent('[id="fig:sources"] svg')).toContain('index.html')
  expect(problems).toEqual([])
})

test('a previewed page reloads on a change, shows an error, and recovers', async () => {
  const folder = folderWith({'docs/a.rdx': 'First', 'docs/site.css': ''})
  const command = (port) => [process.execPath, bin, 'preview', 'docs', '--port', port]
  const {url, stop} = await startServer(command, {cwd: folder})
  onTestFinished(stop)
  const {page, problems} = await open('', {}, `${url}/`)
  expect(await violations(page)).toEqual([])
  await page.goto(`${url}/a.html`)

  writeFiles(folder, {'docs/a.rdx': '<Note title=<b>>'})
  expect(await page.innerText('#rdx-errors')).toMatch(
    /docs\/a\.rdx:1:\d+: error.*<Note title=<b>>/s
  )
  writeFiles(folder, {'docs/a.rdx': 'Second'})
  await page.getByText('Second').waitFor()
  expect(await page.locator('#rdx-errors').count()).toBe(0)
  writeFiles(folder, {'docs/site.css': 'article p {display: none}'})
  await page.waitForSelector('article p', {state: 'hidden'})
  await page.waitForLoadState()
  expect(await page.getByText('Second').count()).toBe(1)
  expect(problems).toEqual([])
})
