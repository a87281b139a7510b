import {join} from 'node:path'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {run, serveFolder} from '../support/server.js'
import {createSite} from '../support/site.js'

let site: ReturnType<typeof createSite>
let server: Awaited<ReturnType<typeof serveFolder>>

beforeAll(async () => {
  site = createSite({packages: 'examples/react-stream', copy: 'examples/react-stream'})
  const {code, output} = await run(['npm', 'run', 'build'], {cwd: site.folder})
  expect(code, output).toBe(0)
  expect(output).not.toMatch(/warning/i)
  server = await serveFolder(join(site.folder, 'dist'))
})

afterAll(async () => {
  await server?.stop()
  site?.remove()
})

/** Runs in the page before its script: keeps the server's nodes, and each state of the answer. */
function watch() {
  const states = new Set()
  Object.assign(window, {states})

  new MutationObserver(() => {
    window.counter ??= document.querySelector('.counter')
    window.heading ??= document.querySelector('h1')
    const article = document.querySelector('article')
    if (article)
      states.add(article.querySelector('[data-rdx-error]') ? '<error>' : article.textContent)
  }).observe(document, {childList: true, characterData: true, subtree: true})
}

test('the server renders the start of the answer, which ends in an open component', async () => {
  const {page} = await openPage(server.url, {javaScriptEnabled: false})
  expect(await page.textContent('.rdx-tip .counter')).toBe('Crêpes made: 0')
  expect(await page.textContent('.rdx-tip .rdx-body > p:last-child')).toBe('The bowl')
})

test('it hydrates and streams on, with no flash, and the counter keeps its count and node', async () => {
  const {page, problems} = await openPage('about:blank')
  await page.addInitScript(watch)
  // The test moves the clock, so that its clicks come in the middle of the answer.
  await page.clock.install({time: 0})
  await page.clock.pauseAt(60_000)
  await page.goto(server.url)

  const isStreaming = async () => (await page.getAttribute('article', 'aria-busy')) === 'true'
  const advanceUntil = async (isThere) => {
    while (!(await isThere())) await page.clock.runFor(40)
  }
  const advanceTo = (text) =>
    advanceUntil(async () => (await page.textContent('aside')).includes(text))

  for (const text of ['twelve', '| Eggs', '"Milk": 5']) {
    await advanceTo(text)
    await page.click('.counter')
  }
  await advanceTo('Use a medium')
  await page.getByRole('tab', {name: 'Non-stick'}).click()
  expect(await isStreaming()).toBe(true)
  await advanceUntil(async () => !(await isStreaming()))

  expect(await page.textContent('.counter')).toBe('Crêpes made: 3')
  expect(await page.evaluate('counter.isConnected && heading.isConnected')).toBe(true)
  expect(await page.getByRole('tabpanel').innerText()).toContain('a little longer')
  expect(await page.textContent('.rdx-ref')).toBe('Table 1')
  expect(await page.getAttribute('.rdx-warning a', 'href')).toBe('#the-batter')
  expect(await page.textContent('[data-footnotes] li')).toContain('an hour')
  expect(await page.locator('.bars meter').count()).toBe(4)

  const states = await page.evaluate('[...states]')
  expect(states.length).toBeGreaterThan(50)
  // The answer's own words have none of these, so each would be syntax that showed.
  expect(states.filter((text) => /[<>{}[\]|*_#$]/.test(text))).toEqual([])
  expect(problems).toEqual([])
})

test('its policy refuses eval, and it fits a phone', async () => {
  const {page, problems} = await openPage(server.url, {viewport: {width: 360, height: 740}})
  await page.getByRole('button', {name: 'Replay'}).waitFor({timeout: 120_000})
  expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
  expect(problems).toEqual([])

  // A timer's text is evaluated by the page, where the policy holds, and not by the debugger.
  await page.evaluate('setTimeout("window.evaluated = true")')
  await expect.poll(() => problems.join()).toContain('unsafe-eval')
})
