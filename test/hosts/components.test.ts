import {rmSync, writeFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import axe from 'axe-core'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {serveFolder} from '../support/server.js'
import {buildSite, toHtml, toPage} from './components/site.js'

let folder: string
let server: Awaited<ReturnType<typeof serveFolder>>

beforeAll(async () => {
  folder = await buildSite()
  server = await serveFolder(folder)
})

afterAll(async () => {
  await server.stop()
  rmSync(folder, {recursive: true})
})

/** Opens a page. A request for another host is noted in `outside`, and answered here. */
async function open(path: string, options = {}) {
  const proxy = {server: server.url, bypass: '127.0.0.1'}
  const {page, problems} = await openPage('about:blank', {proxy, ...options})
  const requests: string[] = []
  const outside: string[] = []
  await page.route('**', (route) => {
    const url = route.request().url()
    requests.push(url)
    if (url.startsWith(server.url)) return route.continue()
    outside.push(url)
    return route.fulfill({contentType: 'text/html', body: 'A stand-in'})
  })
  await page.goto(server.url + path)

  const tab = (name: string) => page.getByRole('tab', {name, exact: true})
  const shows = (text: string) => page.getByText(text).isVisible()
  const add = async (source: string, options = {}) =>
    page
      .locator('main')
      .evaluate(
        (main, html) => main.insertAdjacentHTML('beforeend', html),
        await toHtml(source, options)
      )
  return {page, problems, requests, outside, tab, shows, add}
}

test('tabs, accordions and copy work by mouse and keyboard', async () => {
  const permissions = ['clipboard-read', 'clipboard-write']
  const {page, problems, tab, shows} = await open('/', {permissions})
  const press = (key: string) => page.keyboard.press(key)
  const focused = () => page.locator(':focus').innerText()
  const clipboard = () => page.evaluate(() => navigator.clipboard.readText())

  await tab('macOS').click()
  expect([await shows('Use Homebrew'), await shows('distribution’s')]).toEqual([true, false])
  for (const [key, name] of [
    ['ArrowRight', 'Windows'],
    ['ArrowRight', 'Linux'],
    ['ArrowLeft', 'Windows'],
    ['Home', 'Linux'],
    ['End', 'Windows']
  ]) {
    await press(key)
    expect(await focused()).toBe(name)
    expect(await tab(name).getAttribute('aria-selected')).toBe('true')
    expect(await page.getByRole('tabpanel', {name}).isVisible()).toBe(true)
  }
  for (const key of ['Tab', 'Tab', 'ArrowRight']) await press(key)
  expect([await focused(), await shows('Run the installer')]).toEqual(['Arm', true])

  await page.getByText('What is a neap tide?').click()
  expect(await shows('smallest range')).toBe(true)
  await press('Enter')
  expect(await shows('smallest range')).toBe(false)

  await page.locator('#managers').getByRole('button', {name: 'Copy'}).click()
  await expect.poll(clipboard).toBe('npm install tides')
  await expect.poll(() => page.getByRole('status').textContent()).toBe('Copied')
  await tab('pnpm').click()
  for (const key of ['Tab', 'Tab', 'Space']) await press(key)
  await expect.poll(clipboard).toBe('pnpm add tides')
  expect(problems).toEqual([])
})

test('arrows follow a right-to-left page, and a link opens the tab that it points into', async () => {
  const {page, tab} = await open('/rtl.html#installer')
  await page.getByRole('tabpanel', {name: 'Windows'}).waitFor()
  await tab('Linux').press('ArrowLeft')
  expect(await page.locator(':focus').innerText()).toBe('macOS')
})

test('everything can be read with no script', async () => {
  const {page, shows} = await open('/', {javaScriptEnabled: false})
  for (const text of ['Use Homebrew', 'For the others', 'pnpm add', 'graph LR']) {
    expect(await shows(text), text).toBe(true)
  }
  expect(await page.locator('#systems > * > .rdx-label:visible').count()).toBe(3)
  expect(await page.locator('button:visible').count()).toBe(0)
  await page.getByText('What is a neap tide?').click()
  expect(await shows('smallest range')).toBe(true)
})

test.for([
  ['light', {}],
  ['dark', {colorScheme: 'dark'}],
  ['phone', {viewport: {width: 360, height: 700}}]
] as const)(
  '%s: diagrams draw, no other host is asked, and axe finds nothing',
  async ([name, options]) => {
    const {page, problems, outside} = await open('/', options)
    await page.locator('.rdx-mermaid svg').getByText('Gauge').waitFor()
    expect(await page.getByRole('img', {name: 'What moves the sea'}).textContent()).toContain(
      'Moon'
    )
    expect(await page.locator('.rdx-dark').count()).toBe(name === 'dark' ? 1 : 0)
    expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth)).toBe(true)

    await page.evaluate(axe.source)
    const {violations} = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.map(({id, nodes}) => [id, nodes.map(({html}) => html)])).toEqual([])
    expect([...outside, ...problems]).toEqual([])
  }
)

test('on a touch screen, the copy button shows, and stays put while the code scrolls', async () => {
  const {page} = await open('/', {
    viewport: {width: 360, height: 700},
    hasTouch: true,
    isMobile: true
  })
  const pre = page.locator('.rdx-steps pre')
  const button = pre.getByRole('button')
  const box = await button.boundingBox()

  expect(await button.evaluate((node) => getComputedStyle(node).opacity)).toBe('1')
  expect(box.x + box.width).toBeLessThan(360)
  await pre.evaluate((node) => node.scrollTo(200, 0))
  expect(await pre.evaluate((node) => node.scrollLeft)).toBe(200)
  expect((await button.boundingBox()).x).toBeCloseTo(box.x, 0)
})

test('print shows every tab and section, and its own content', async () => {
  const {page, tab, shows} = await open('/')
  await tab('Linux').waitFor()
  expect([await shows('on screens'), await shows('on paper')]).toEqual([true, false])

  await page.emulateMedia({media: 'print'})
  const text = await page.locator('main').innerText()
  for (const words of ['macOS', 'Use Homebrew', 'smallest range', 'Wind can', 'on paper']) {
    expect(text).toContain(words)
  }
  expect(text).not.toContain('on screens')
  expect(await page.locator('button:visible').count()).toBe(0)
})

test('content that arrives later is enhanced, and only a diagram loads Mermaid', async () => {
  const {page, requests, outside, tab, add} = await open('/empty.html')
  await add('<CodeGroup>\n```js\na\n```\n</CodeGroup>', {labels: {Copy: 'Kopieren'}})
  await tab('js').waitFor()
  await page.getByRole('button', {name: 'Kopieren'}).waitFor()
  expect(requests.join()).not.toContain('mermaid')

  await add('<Diagram type="mermaid">\ngraph LR\nA --> -->\n</Diagram>')
  await add(`<Diagram type="mermaid">
    %%{init: {"securityLevel": "loose"}}%%
    graph LR
    A["Flood <img src='https://example.invalid/a.png'>"] --> B
    click B "javascript:alert(1)"
  </Diagram>`)
  await page.locator('svg').getByText('Flood').waitFor()
  expect(await page.locator('[data-rdx-error]').innerText()).toContain('Parse error')
  expect(await page.locator('.rdx-diagram-source:visible').innerText()).toContain('--> -->')
  expect(await page.locator('.rdx-drawing').innerHTML()).not.toMatch(/javascript:|<img/)
  expect(outside).toEqual([])
})

test('an embed loads when it is clicked', async () => {
  const {page, outside} = await open('/')
  await page.getByRole('link', {name: 'How tides work'}).click()
  await page.frameLocator('iframe[title="How tides work"]').getByText('A stand-in').waitFor()
  expect(outside).toEqual(['https://www.youtube-nocookie.com/embed/abcdefghijk?autoplay=1'])
})

test('through a bundler, the script waits for React to hydrate', async () => {
  await createRequire(import.meta.resolve('rdx-components'))('esbuild').build({
    entryPoints: [join(import.meta.dirname, 'components/hydrate.js')],
    outfile: join(folder, 'hydrate.js'),
    bundle: true,
    format: 'esm',
    external: ['mermaid']
  })
  const html =
    '<div><pre><code>early</code></pre></div><!--$--><pre><code>late</code></pre><!--/$-->'
  writeFileSync(join(folder, 'react.html'), toPage(html, {script: '/hydrate.js'}))

  const {page, problems} = await open('/react.html')
  const buttons = page.getByRole('button', {name: 'Copy'})
  await buttons.first().waitFor()
  expect(await buttons.count()).toBe(1)
  await page.waitForFunction('window.hydrateTheRest !== undefined')
  await page.evaluate('hydrateTheRest()')
  await buttons.nth(1).waitFor()
  expect(problems).toEqual([])
})
