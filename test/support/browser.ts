import type {BrowserContextOptions} from 'playwright-core'
import {onTestFinished} from 'vitest'
import {launchChromium} from './chromium.js'

/**
 * Opens `url` in a browser that lasts as long as the test.
 *
 * `problems` grows with each console error or warning, and each uncaught error, of the page.
 */
export async function openPage(url: string, options: BrowserContextOptions = {}) {
  const browser = await launchChromium()
  onTestFinished(() => browser.close())

  const page = await browser.newPage(options)
  const problems: string[] = []
  page.on('pageerror', (error) => problems.push(String(error)))
  page.on('console', (message) => {
    if (message.type() !== 'error' && message.type() !== 'warning') return
    problems.push(`${message.text()} (${message.location().url})`)
  })

  await page.goto(url)
  return {page, problems}
}
