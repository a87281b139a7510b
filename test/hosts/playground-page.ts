// The playground, as someone who uses it sees it.
import {deflateSync} from 'node:zlib'
import type {BrowserContextOptions} from 'playwright-core'
import {openPage} from '../support/browser.js'

/** Format 1 as the playground's README gives it, with none of the playground's code. */
export function fragmentOf(draft: object): string {
  return pack(JSON.stringify({source: '', schema: '', variables: '', ...draft}))
}

export function pack(json: string | Buffer): string {
  return `#v1.${deflateSync(json).toString('base64url')}`
}

export async function openPlayground(url: string, options: BrowserContextOptions = {}) {
  const {page, problems: logged} = await openPage(url, options)
  page.setDefaultTimeout(60_000)
  const preview = page.frameLocator('iframe').locator('article')
  const editor = (name: string) => page.getByRole('textbox', {name, exact: true})
  const rendered = () => page.waitForSelector('#output[aria-busy="false"]')
  await rendered()

  async function select(name: string): Promise<void> {
    await page.getByRole('tab', {name, exact: true}).click()
    await rendered()
  }

  async function write(name: string, text: string): Promise<void> {
    await select(name)
    await editor(name).press('ControlOrMeta+a')
    await page.keyboard.insertText(text)
    await rendered()
  }

  /** CodeMirror has only the lines in view in the DOM, so this is for short texts. */
  async function read(name: string): Promise<string> {
    await select(name)
    return (await editor(name).locator('.cm-line').allTextContents()).join('\n')
  }

  return {
    page,
    logged,
    preview,
    editor,
    rendered,
    select,
    write,
    read,
    /** Waits for the preview to have this text. */
    shows: (text: string) => preview.filter({hasText: text}).waitFor(),
    /** What is underlined in the editor that shows. */
    marks: () => page.locator('.cm-lintRange:visible').allTextContents(),
    problems: page.getByRole('region', {name: 'Problems'}).getByRole('button'),
    places: () => page.locator('#problems .place').allTextContents(),
    /** As if pasted in the address bar. */
    go: (fragment: string) => page.evaluate((hash) => location.assign(hash), fragment)
  }
}
