import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

const files = {
  'a.rdx': `---
title: Not counted
---
# Tide tables

<Note kind={$kind} data={{"type": "variable", "path": "a"}}>
  Un**broken** words — in {$port}, [by](b.rdx) <b class="x y">\`hand\`</b> $a + b$ {@a} [@b] ![c d](e).[^f]
</Note>

<Badge /> <Badge />

- 潮汐
- two

| g |
| - |

\`\`\`
not counted
\`\`\`

[^f]: End
`,
  'b.rdx': '<Note>One</Note>\n\n<Open>\n'
}

test('counts each file, the totals, and the uses of components', () => {
  const {status, stdout, stderr} = rdx(folderWith(files), ['stats', '--format', 'json'])
  const found = JSON.parse(stdout)

  expect(found.files[0]).toEqual({
    path: 'a.rdx',
    words: 13,
    headings: 1,
    paragraphs: 2,
    components: 3,
    links: 1,
    images: 1,
    tables: 1,
    codeBlocks: 1,
    formulas: 1,
    variables: 2,
    crossRefs: 1,
    citations: 1,
    footnotes: 1,
    errors: 0
  })
  expect(found.total).toMatchObject({files: 2, words: 14, components: 4, errors: 1})
  expect(found.components).toEqual([
    {name: 'Badge', uses: 2, files: 1},
    {name: 'Note', uses: 2, files: 2}
  ])
  expect(stderr).toContain('[unclosed-tag]')
  expect(status).toBe(1)
})

test('prints tables', () => {
  const {status, stdout} = rdx(folderWith(files), ['stats', 'a.rdx'])
  expect(stdout).toContain('files              1\nwords             13\n')
  expect(stdout).toContain(
    '\n\ncomponent  uses  files\nBadge         2      1\nNote          1      1\n'
  )
  expect(status).toBe(0)
})

test('an unknown format is a wrong call', () => {
  const {status, stderr} = rdx(folderWith(files), ['stats', '-f', 'xml'])
  expect([status, stderr]).toEqual([2, expect.stringContaining('expected `text` or `json`')])
})
