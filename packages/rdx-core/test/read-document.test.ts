import {join} from 'node:path'
import {readDocument} from 'rdx-core/node'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'

const text = '# Marée 🌊\r\n'
const utf16 = (value) => Buffer.from(value, 'utf16le')
const read = (bytes, options?) => readDocument(join(folderWith({'a.rdx': bytes}), 'a.rdx'), options)

test.each([
  ['UTF-8', text],
  ['UTF-8 with a BOM', `\uFEFF${text}`],
  ['UTF-16LE', utf16(`\uFEFF${text}`)],
  ['UTF-16BE', utf16(`\uFEFF${text}`).swap16()]
])('reads %s', async (_, bytes) => {
  expect(await read(bytes)).toMatchObject({value: text, basename: 'a.rdx'})
})

test.each([
  ['Windows-1252', Buffer.from('a\r\nMar\xe9e', 'latin1'), {line: 2, column: 4}],
  ['a bad byte after a real U+FFFD', Buffer.from('efbfbd61ef62', 'hex'), {line: 1, column: 3}],
  ['UTF-8 that is cut short', Buffer.from('61efbf', 'hex'), {line: 1, column: 2}],
  ['UTF-16 with no BOM', utf16('# a'), {line: 1, column: 2}],
  ['UTF-16 that is cut short', utf16('\uFEFFab').subarray(0, 5), {}],
  ['UTF-32', Buffer.from('fffe000061000000', 'hex'), {}]
])('names the encoding as the cause for %s', async (_, bytes, place) => {
  await expect(read(bytes)).rejects.toMatchObject({
    ruleId: 'invalid-encoding',
    reason: expect.stringMatching(/encoding.*save the file as UTF-8/),
    fatal: true,
    ...place
  })
})

test('stops reading at the size limit', async () => {
  let chunks = 0
  async function* endless() {
    while (++chunks) yield Buffer.alloc(1_000_000, 'a')
  }
  await expect(readDocument('a.rdx', {stream: endless()})).rejects.toMatchObject({
    ruleId: 'limit-exceeded',
    reason: expect.stringContaining('`limits.size`')
  })
  expect(chunks).toBe(6)
})

test('the size limit is the same in every encoding', async () => {
  const options = {limits: {size: 100}}
  for (const encode of [(value) => Buffer.from(value), utf16]) {
    expect((await read(encode(`\uFEFF${'a'.repeat(100)}`), options)).value).toHaveLength(100)
    await expect(read(encode(`\uFEFF${'a'.repeat(400)}`), options)).rejects.toThrow(/size limit/)
  }
})

test('says why a file cannot be read', async () => {
  const folder = folderWith({})
  await expect(readDocument(folder)).rejects.toThrow(/it is a folder/)
  await expect(readDocument(join(folder, 'a.rdx'))).rejects.toMatchObject({
    ruleId: 'unreadable-file',
    file: join(folder, 'a.rdx'),
    reason: expect.stringContaining('does not exist')
  })
})
