// The kinds of file that Astro can hand over. test/hosts/astro-markdown.test.ts runs Astro itself.
import {join} from 'node:path'
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterEach, beforeEach, expect, test, vi} from 'vitest'
import {folderWith} from './support/folder.js'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

async function renderEntry(source, body, frontmatter = {}, schema = {}) {
  const path = join(folderWith({'entry.md': source}), 'entry.md')
  const file = await unified()
    .use([remarkRdx, [rdxSchema, schema], remarkRehype])
    .use([[rehypeRdx, {errors: 'render'}], rehypeStringify])
    .process({path, value: body, data: {astro: {frontmatter}}})
  return {html: String(file), places: file.messages.map(({line, column}) => `${line}:${column}`)}
}

test.each([
  ['YAML', '---\na: 1\n---\n\n', '5:1'],
  ['CRLF', '---\r\na: 1\r\n---\r\n', '4:1'],
  ['TOML', '+++\na = 1\n+++\n', '4:1'],
  ['blank lines and indentation', '\n---\na: 1\n---\n\n\n  ', '7:3'],
  ['a BOM alone', '\uFEFF', '1:1']
])('places in an entry are true after %s', async (_, head, place) => {
  const body = '{$typo} {$a}'
  expect(await renderEntry(`${head}${body}\n`, body, {a: 1})).toEqual({
    html: '<p>{$typo} 1</p>',
    places: [place]
  })
})

test('a body that is not the file’s is rendered as it is', async () => {
  expect(await renderEntry('---\na: 1\n---\nOther', '{$a} {$b}', {a: 2})).toEqual({
    html: '<p>2 {$b}</p>',
    places: ['1:6']
  })
})

test('a date is as it was typed, and keys that a plugin added are variables', async () => {
  const body = '{$date} {$minutes}'
  const frontmatter = {date: new Date('2031-03-04'), minutes: 3}
  const {html} = await renderEntry(`---\ndate: 2031-03-04\n---\n${body}`, body, frontmatter)
  expect(html).toBe('<p>2031-03-04 3</p>')
})

test('a fault in the frontmatter is placed at its key', async () => {
  const validate = () => ({issues: [{message: 'Too short', path: ['title']}]})
  const schema = {frontmatter: {'~standard': {version: 1, vendor: 'test', validate}}}
  const {places} = await renderEntry('---\na: 1\ntitle: x\n---\nText\n', 'Text', {}, schema)
  expect(places).toEqual(['3:1'])
})
