import {readFileSync} from 'node:fs'
import {expect, test} from 'vitest'
import {picture, source} from './readme/page.js'

test('the screenshot in the README is of the page beside it', () => {
  const isCurrent = readFileSync(picture).includes(`\0${source}`)
  expect(isCurrent, 'run `node test/readme/screenshot.js`').toBe(true)
})
