import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {parse} from 'rdx-core'
import {expect} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const astOf = (text) =>
  JSON.stringify(parse(text), (key, value) => (key === 'position' ? undefined : value))

/** Formats the texts that have no error, of which there must be `atLeast`, twice over. */
export function expectFaithfulFormatting(texts: string[], atLeast: number) {
  const pages = texts
    .map((text, index) => ({name: `${index}.rdx`, text, ast: astOf(text)}))
    .filter(({ast}) => !ast.includes('{"type":"error","message"'))
  const folder = folderWith(Object.fromEntries(pages.map(({name, text}) => [name, text])))
  expect(pages.length).toBeGreaterThanOrEqual(atLeast)

  expect(rdx(folder, ['fmt', '--write']).stderr).toMatch(
    /^Formatted \d+ files: [1-9]\d* changed\n$/
  )
  for (const {name, text, ast} of pages) {
    expect(astOf(readFileSync(join(folder, name), 'utf8')), text).toBe(ast)
  }
  expect(rdx(folder, ['fmt', '--check']).stderr).toBe(
    `Checked ${pages.length} files: no problems\n`
  )
}
