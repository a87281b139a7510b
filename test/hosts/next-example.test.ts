import {afterAll, beforeAll, describe, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {bundlers, nextServer} from '../support/next.js'
import {run} from '../support/server.js'
import {createSite} from '../support/site.js'
import {clickWhenHydrated} from './next/hydration.js'

describe.each(bundlers)('examples/next under %s', (bundler) => {
  let site: ReturnType<typeof createSite>
  let server: Awaited<ReturnType<typeof nextServer>>

  beforeAll(async () => {
    site = createSite({packages: 'examples/next', copy: 'examples/next'})
    const {code, output} = await run(['npm', 'run', 'build', '--', `--${bundler}`], {
      cwd: site.folder
    })
    expect(code, output).toBe(0)
    expect(output).not.toMatch(/warning/i)
    server = await nextServer(site.folder, 'start')
  })

  afterAll(async () => {
    await server?.stop()
    site?.remove()
  })

  test('has typed props, and a component that responds', async () => {
    const {page, problems} = await openPage(`${server.url}/mixing`)
    await page.waitForLoadState('networkidle')
    const weights = () => page.locator('.recipe dd').allTextContents()

    expect(await page.title()).toBe('Mixing · Crumb')
    expect(await weights()).toEqual(['1000 g', '720 g', '20 g', '4 g'])
    // Were `loaves` a string, this would give 21.
    await clickWhenHydrated(page.getByRole('button', {name: 'One loaf more'}))
    await expect.poll(weights, {timeout: 60_000}).toEqual(['1500 g', '1080 g', '30 g', '6 g'])
    expect(await page.locator('.contents a').allTextContents()).toEqual([
      'How much water',
      'A country loaf'
    ])
    expect(await page.locator('article .scroll > table').count()).toBe(1)
    expect(problems).toEqual([])
  })

  test('shows the standard components, numbers and contents, after a navigation', async () => {
    const {page, problems} = await openPage(server.url)
    const texts = (selector) => page.locator(selector).allTextContents()
    await clickWhenHydrated(page.locator('.pages a', {hasText: 'Temperature'}))

    await page.getByRole('tab', {name: 'By machine'}).click()
    expect(await page.getByRole('tabpanel').innerText()).toContain('adds about 12 °C')
    expect(await texts('.rdx-contents a')).toEqual(['Choose the water', 'Plan the day'])
    expect(await texts('.rdx-ref')).toEqual(['Equation 1', 'Table 1', 'Figure 1'])
    expect(await texts('.rdx-warning .rdx-title')).toEqual(['Hot water kills yeast'])
    expect(problems).toEqual([])
  })

  test('lists its pages, each of which fits a phone and asks nothing of other hosts', async () => {
    const {page, problems} = await openPage(server.url, {viewport: {width: 360, height: 740}})
    const titles = await page.locator('.cards strong').allTextContents()
    expect(titles).toEqual(['Mixing', 'Rising', 'Baking', 'Temperature'])

    const origins = new Set()
    page.on('request', (request) => origins.add(new URL(request.url()).origin))
    for (const path of ['', ...titles]) {
      await page.goto(`${server.url}/${path.toLowerCase()}`, {waitUntil: 'networkidle'})
      expect(await page.textContent('h1')).toBe(path || 'Good bread from four things')
      expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(360)
    }
    expect([...origins]).toEqual([server.url])
    expect(problems).toEqual([])
  })
})
