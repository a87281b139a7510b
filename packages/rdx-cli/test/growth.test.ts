// The large sizes here would take minutes or more if the work grew as the square of the input.

import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import {describe, expect, test, vi} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

vi.setConfig({testTimeout: 120_000})

const times = (length, make) => Array.from({length}, (_, index) => make(index)).join('')

function run(name, text, args) {
  const folder = folderWith({[name]: text})
  const {status, stderr} = rdx(folder, [...args, name])
  return {status, stderr, read: () => readFileSync(join(folder, 'a.rdx'), 'utf8')}
}

describe('fmt', () => {
  const format = (text) => run('a.rdx', text, ['fmt', '--write']).read()

  test('one long cell is not padded to in every row', () => {
    const long = 'a'.repeat(500_000)
    const rows = '| a |\n'.repeat(2000)
    expect(format(`|${long}|\n|-|\n${rows}`) === `| ${long} |\n| - |\n${rows}`).toBe(true)
  })

  test('items are numbered from the start of their own list', () => {
    expect(format('7. a\n7. b\n   1. c\n   1. d\n7. e\n')).toBe(
      '7. a\n8. b\n   1. c\n   2. d\n9. e\n'
    )
  })

  test.each([
    `${'<A>\n'.repeat(200)}${'a\n\n'.repeat(100)}${'</A>\n'.repeat(200)}`,
    `<A b={{${'['.repeat(200)}${'1,'.repeat(100)}1${']'.repeat(200)}}} />\n`
  ])('deep nesting is not indented to many times its size (%#)', (text) => {
    expect(format(`${text}\n* a`)).toBe(`${text}\n- a\n`)
  })

  test('intricate text stays as typed, while the rest is tidied', () => {
    const deep = `${'_a __b '.repeat(100)}${'`c` '.repeat(200)}${'b__ a_ '.repeat(100)}d\n\n`
    const long = `_a ${'`b` '.repeat(100_000)}c_\n\n`
    expect(format(`${deep}${long}* a`) === `${deep}${long}- a\n`).toBe(true)
  })
})

describe('convert', () => {
  const convert = (text) => run('a.mdx', text, ['convert', '--in-place'])

  test('nesting that would overflow the stack is refused', () => {
    const {status, stderr} = convert(`${'<a>'.repeat(20_000)}b${'</a>'.repeat(20_000)}`)
    expect([status, stderr]).toEqual([1, expect.stringContaining('nests too deep')])
  })

  test('constants that copy a large one share one limit', () => {
    const copies = times(50, (index) => `export const b${index} = [a]\n`)
    const {stderr, read} = convert(`export const a = "${'a'.repeat(100_000)}"\n${copies}`)
    expect(stderr).toContain('[needs-code]')
    expect(read().length).toBeLessThan(1_200_000)
  })

  test('many values that want one key each get their own', () => {
    const {read} = convert(`# ${'<A b={"c\\nd"} /> '.repeat(4000)}`)
    expect(new Set(read().match(/\{\$A_b\d*\}/g)).size).toBe(4000)
  })

  test('a list item with a very long marker line', () => {
    const text = `-${' '.repeat(300_000)}a\n`
    expect(convert(text).status).toBe(0)
  })
})
