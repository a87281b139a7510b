import {expect, test} from 'vitest'
import {rdx} from '../../rdx-cli/test/rdx.js'
import {editor, eventually, wide} from './editor.js'

const page = `---
title: 潮
---
# ${wide}*Tides* {#top}

<Tabs>
  <Tab label="😀">
    ## Inside

    \`\`\`js
    a
    \`\`\`
  </Tab>
</Tabs>

## Heights

$$ {#eq:h}
h
$$

- one
  - two

<!--
a comment
-->

#
`

test('the outline has sections, block components and labelled equations', async () => {
  const client = await editor()
  const {result, document} = await client.ask('documentSymbol', page)
  const brief = ({name, detail, range, children}) => [
    [name, detail, `${range.start.line}-${range.end.line}`].filter(Boolean).join(' '),
    ...children.map(brief)
  ]

  expect(result.map(brief)).toEqual([
    [
      `${wide}Tides 3-26`,
      ['Tabs 5-13', ['Tab 😀 6-12', ['Inside 7-11']]],
      ['Heights 15-26', ['eq:h 17-19']]
    ],
    ['# 28-28']
  ])
  expect(document.getText(result[0].selectionRange)).toBe(`# ${wide}*Tides* {#top}`)
})

test('sections and blocks fold, and a closing line stays in sight', async () => {
  const client = await editor()
  for (const text of [page, `\uFEFF${page.replaceAll('\n', '\r\n')}`]) {
    const {result} = await client.ask('foldingRange', text)
    expect(result.map((range) => Object.values(range).join(' '))).toEqual([
      '0 1',
      '3 26',
      '5 12',
      '6 11',
      '7 11',
      '9 10',
      '15 26',
      '17 18',
      '21 22',
      '24 26 comment'
    ])
  }
})

test('formatting gives what `rdx fmt` gives, and keeps a BOM and the line endings', async () => {
  const client = await editor()
  const format = async (text) => {
    const options = {tabSize: 4, insertSpaces: true}
    const {result, apply} = await client.ask('formatting', text, 'page.rdx', {options})
    return {edits: result, text: apply(result)}
  }

  const untidy = `${wide}a\n\n<Note   title='😀'>\n* ${wide}_a_\n</Note>\n\n${wide}b\n`
  const tidy = rdx(client.folder, ['fmt', '-'], {input: untidy}).stdout
  expect(tidy).toContain(`<Note title="😀">\n  - ${wide}*a*\n`)

  expect(await format(untidy)).toMatchObject({
    text: tidy,
    edits: [{range: {start: {line: 2}, end: {line: 4}}}]
  })
  const windows = (text) => `\uFEFF${text.replaceAll('\n', '\r\n')}`
  expect((await format(windows(untidy))).text).toBe(windows(tidy))
  expect((await format('\uFEFF* 😀')).text).toBe('\uFEFF- 😀\n')
  expect((await format('a\n\n\n\nb\n\n\n')).text).toBe('a\n\nb\n')
  expect((await format(tidy)).edits).toEqual([])
  expect((await format('* a\n\n<Note>\n')).edits).toEqual([])
})

test('a page whose meaning formatting would change is left alone, with a message', async () => {
  const client = await editor()
  const text = '> `a\n===\n> b`\n\n'.repeat(20)
  const {result} = await client.ask('formatting', text, 'page.rdx', {options: {}})
  expect(result).toEqual([])
  await eventually(() => client.heard.shown).toEqual([
    {type: 2, message: expect.stringContaining('Formatting would change the meaning')}
  ])
})
