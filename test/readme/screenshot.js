// Builds the README's page with `rdx build`, and takes its screenshot. It needs Chromium:
//   npm run build && node test/readme/screenshot.js
import {execFileSync} from 'node:child_process'
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {crc32} from 'node:zlib'
import {root} from '../../scripts/workspace.js'
import {launchChromium} from '../support/chromium.js'
import {picture, source} from './page.js'

const margin = 20
const rdx = join(root, 'packages/rdx-cli/bin/rdx.js')
const cwd = mkdtempSync(join(tmpdir(), 'rdx-'))
const browser = await launchChromium()

try {
  writeFileSync(join(cwd, 'index.rdx'), source)
  execFileSync(process.execPath, [rdx, 'build', '.', '--output', 'site'], {cwd, stdio: 'inherit'})

  const page = await browser.newPage({viewport: {width: 380, height: 800}, deviceScaleFactor: 2})
  await page.goto(pathToFileURL(join(cwd, 'site/index.html')).href)
  await page.evaluate('document.fonts.ready')
  const {y, height} = await page.locator('.rdx-prose').boundingBox()
  const clip = {x: 0, y: y - margin, width: 380, height: height + 2 * margin}
  writeFileSync(picture, withComment(await page.screenshot({clip}), source))
} finally {
  await browser.close()
  rmSync(cwd, {recursive: true})
}

/** A PNG chunk is its length, type, data and checksum. The last one, of 12 bytes, has to stay last. */
function withComment(png, text) {
  const body = Buffer.from(`iTXtComment\0\0\0\0\0${text}`)
  const chunk = Buffer.concat([Buffer.alloc(4), body, Buffer.alloc(4)])
  chunk.writeUInt32BE(body.length - 4)
  chunk.writeUInt32BE(crc32(body), chunk.length - 4)
  return Buffer.concat([png.subarray(0, -12), chunk, png.subarray(-12)])
}
