import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import fc from 'fast-check'
import {expect, test} from 'vitest'
import {rdx} from '../packages/rdx-cli/test/rdx.js'
import {folderWith} from './support/folder.js'
import {readMdx, readRdx} from './support/reading.js'

const inline = fc.constantFrom(
  'word',
  '**bold**',
  '`a{$b}`',
  '[link](/a)',
  '$x$',
  '$5',
  '[@key]',
  '\\{$a\\}',
  'a < b',
  '&amp;',
  "{'*[$a]*'}",
  '{/* note */}',
  '<kbd>*K*</kbd>',
  '<span />',
  '<>part</>',
  '<Badge tone="a &amp; b\\">new</Badge>',
  '<Icon.Small sizes={[1, {a: `b`}]} />'
)
const line = fc.array(inline, {minLength: 1, maxLength: 3}).map((parts) => parts.join(' '))
const indent = (text, prefix) => text.replace(/^(?=.)/gm, prefix)

const {blocks} = fc.letrec((tie) => ({
  blocks: fc.array(tie('block'), {minLength: 1, maxLength: 3}).map((items) => items.join('\n\n')),
  block: fc.oneof(
    {maxDepth: 3},
    fc.array(line, {minLength: 1, maxLength: 3}).map((lines) => lines.join('\n')),
    line.map((text) => `## Title ${text}`),
    line.map((text) => `term\n: ${text}`),
    line.map((text) => `<summary>Sum ${text}</summary>\nthen *more*`),
    fc.constantFrom(
      '```js\nif (a) {\n  <B />\n}\n```',
      '| a | b |\n| - | - |\n| $x$ | <Badge /> |',
      '<video\n  controls\n/>',
      '<Code text={"a\\n\\n  b\\\\"} />',
      '{/* one\n\ntwo */}'
    ),
    tie('blocks').map((text) => `- item\n\n${indent(text, '  ')}`),
    tie('blocks').map((text) => text.replace(/^/gm, '> ')),
    fc
      .tuple(
        fc.constantFrom('div', 'details', 'Tabs.Tab', 'Note', ''),
        fc.constantFrom('', '  ', '    ', '\t'),
        fc.constantFrom('\n', '\n\n'),
        tie('blocks')
      )
      .map(([name, prefix, gap, text]) => `<${name}>${gap}${indent(text, prefix)}${gap}</${name}>`)
  )
}))

test('generated pages keep their words and components', () => {
  const pages = fc
    .sample(fc.tuple(blocks, fc.constantFrom('\n', '\r\n')), {seed: 4, numRuns: 300})
    .map(([text, ending]) => `${text}\n`.replaceAll('\n', ending))
  const folder = folderWith(Object.fromEntries(pages.map((text, index) => [`${index}.mdx`, text])))
  const {stderr} = rdx(folder, ['convert', '--in-place'])

  // A block that is indented after a list falls into it, and MDX may then find its tags misnested.
  const valid = [...pages.entries()].filter(
    ([index]) => !new RegExp(`^${index}\\.mdx.*\\[invalid-mdx]`, 'm').test(stderr)
  )
  expect(valid.length).toBeGreaterThan(270)
  expect.soft(stderr.match(/^.*\[(?!escaped-math|invalid-mdx)[a-z]+-[a-z-]+]$/gm)).toBeNull()

  for (const [index, text] of valid) {
    const output = readFileSync(join(folder, `${index}.rdx`), 'utf8')
    const {errors, ...reading} = readRdx(output.replaceAll('\r', ''))
    expect(errors, output).toEqual([])
    expect(reading, `${text}\n→\n${output}`).toEqual(readMdx(text.replaceAll('\r', '')))
  }
})
