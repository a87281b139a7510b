import {existsSync} from 'node:fs'
import {delimiter, join} from 'node:path'
import {type BrowserContextOptions, chromium} from 'playwright-core'
import {onTestFinished} from 'vitest'

const names = ['chromium', 'chromium-browser', 'google-chrome']

// Chromium would otherwise call home at every start.
const args = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync'
]

/**
 * Opens `url` in a browser that lasts as long as the test.
 *
 * `problems` grows with each console error or warning, and each uncaught error, of the page.
 */
export async function openPage(url: string, options: BrowserContextOptions = {}) {
  const browser = await chromium.launch({executablePath: findChromium(), args})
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

function findChromium(): string {
  const folders = (process.env.PATH ?? '').split(delimiter)
  const onPath = names.flatMap((name) => folders.map((folder) => join(folder, name)))
  const path = process.env.CHROMIUM_PATH || onPath.find((candidate) => existsSync(candidate))
  if (!path) throw new Error('No Chromium on the PATH; install it, or name it in CHROMIUM_PATH')
  return path
}
