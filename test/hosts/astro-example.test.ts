import {readdirSync} from 'node:fs'
import {join} from 'node:path'
import {beforeAll, expect, onTestFinished, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {openPage} from '../support/browser.js'
import {run, serveFolder} from '../support/server.js'
import {createSite} from '../support/site.js'
import {createSiteIn} from './astro-site.js'

let site: ReturnType<typeof createSite>
let url: string

beforeAll(async () => {
  site = createSite({packages: 'examples/astro', copy: 'examples/astro'})
  const {code, output} = await run(['npm', 'run', 'build'], {cwd: site.folder})
  if (code !== 0) site.remove()
  expect(code, output).toBe(0)
  expect(output).not.toContain('[WARN]')

  const server = await serveFolder(join(site.folder, 'dist'))
  url = server.url
  return () => server.stop().then(site.remove)
})

test('the listing leads to a guide, whose recipe has typed props and answers a click', async () => {
  const {page, problems} = await openPage(url)
  const guides = await page.locator('main li strong').allTextContents()
  expect(guides).toEqual(['Pour-over', 'French press', 'Cold brew', 'Dialling in'])

  await page.click('main a:has-text("Pour-over")')
  await page.waitForSelector('astro-island:not([ssr]) .recipe')
  expect(await page.locator('.sections a').allTextContents()).toEqual(['Weigh', 'Pour', 'Next'])
  expect(await page.textContent('.lead + p')).toBe('Allow 3 minutes.')
  expect(await page.getAttribute('h2 a', 'href')).toBe('#weigh')
  expect(await page.locator('dd').allTextContents()).toEqual(['31 g', '500 g', '93 g'])

  // As a string, two cups and one more would be 21.
  await page.getByLabel('More cups').click()
  expect(await page.textContent('output')).toBe('3 cups')
  expect(await page.locator('dd').allTextContents()).toEqual(['47 g', '750 g', '141 g'])

  await page.$eval('main img', (image) => image.decode())
  expect(problems).toEqual([])
})

test('a guide shows the standard components, numbers and contents', async () => {
  const {page, problems} = await openPage(`${url}/guides/dialling-in/`)
  const texts = (selector) => page.locator(selector).allTextContents()

  await page.getByRole('tab', {name: 'Bitter'}).click()
  expect(await page.getByRole('tabpanel').innerText()).toContain('Grind coarser')
  expect(await texts('.rdx-contents a')).toEqual(['Measure', 'Adjust', 'Keep a log'])
  expect(await texts('.rdx-ref')).toEqual(['Equation 1', 'Table 1', 'Figure 1'])
  expect(await texts('.rdx-note .rdx-title')).toEqual(['No refractometer?'])
  expect(problems).toEqual([])
})

test('no page is wider than a phone', async () => {
  const {page, problems} = await openPage(url, {viewport: {width: 360, height: 740}})
  const links = await page.$$eval('.pages a', (nodes) => nodes.map((node) => node.href))
  expect(links).toHaveLength(5)

  for (const link of links) {
    await page.goto(link)
    expect(await page.evaluate(() => document.documentElement.scrollWidth), link).toBe(360)
  }
  expect(problems).toEqual([])
})

test('the config, the components and `.rdx` imports have types', async () => {
  site.write({
    'src/check.ts': `import rdx from 'astro-rdx'
      import Content, {getHeadings, metadata, toc, url} from './pages/index.rdx'
      export const values: (string | undefined)[] = [metadata.title, toc[0]?.id, getHeadings()[0]?.slug, url]
      Content({components: {}})
      // @ts-expect-error: a depth is a number.
      export const depth: string | undefined = toc[0]?.depth
      // @ts-expect-error: there is no such directive.
      rdx({components: {A: {from: './a.tsx', client: 'soon'}}})`
  })
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await run(['node', tsc, '--noEmit'], {cwd: site.folder})).toEqual({code: 0, output: ''})
})

test('the same files build in Astro 7', async () => {
  const {folder, remove} = createSiteIn(7, {copy: 'examples/astro'})
  onTestFinished(remove)
  const {code, output} = await run(['npm', 'run', 'build'], {cwd: folder})
  expect(code, output).toBe(0)
  expect(output).not.toContain('[WARN]')

  const pages = (folder) =>
    readdirSync(join(folder, 'dist'), {recursive: true}).filter((name) => name.endsWith('.html'))
  expect(pages(folder).sort()).toEqual(pages(site.folder).sort())
})
