import {readFileSync} from 'node:fs'
import {join} from 'node:path'
import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import remarkStringify from 'remark-stringify'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {outline} from '../packages/remark-rdx/test/support/outline.js'
import {checkPositions} from '../packages/remark-rdx/test/support/tree.js'
import {casesFolder, readCases} from './support/cases.js'

const cases = readCases()
const schema = JSON.parse(readFileSync(join(casesFolder, 'schema.json'), 'utf8'))
const rdx = unified().use(remarkRdx).use(remarkStringify)

const messagesOf = (file) =>
  file.messages
    .toSorted((a, b) => a.line - b.line || a.column - b.column)
    .map(
      ({line, column, fatal, ruleId}) =>
        `${line}:${column} ${fatal ? 'error' : 'warning'} ${ruleId}`
    )

function run(processor, text) {
  const file = new VFile(text)
  return {file, tree: processor.runSync(processor.parse(file), file)}
}

test.for(cases.filter(({tree}) => tree))('$title', ({input, tree, messages = [], matter}) => {
  const expected = tree.join(' ')

  for (const text of [input, input.replaceAll('\n', '\r\n'), `\uFEFF${input}`]) {
    const result = run(rdx, text)
    expect(outline(result.tree)).toBe(expected)
    expect(messagesOf(result.file)).toEqual(messages)
    checkPositions(result.tree, text.replace('\uFEFF', ''))
    if (matter) expect(result.file.data.matter).toEqual(JSON.parse(matter.join('')))
  }

  if (messages.some((message) => message.includes('error'))) return
  expect(outline(rdx.parse(rdx.stringify(rdx.parse(input))))).toBe(expected)
})

test.for(cases.filter(({lint}) => lint))('$title', ({input, lint}) => {
  expect(messagesOf(run(rdx().use(rdxSchema, schema), input).file)).toEqual(lint)
})

test.for(cases.filter(({tree, lint}) => !tree && !lint))('$title', (example) => {
  const {input, options = ['{}'], has = [], lacks = [], throws, messages} = example
  const processor = unified()
    .use(remarkRdx)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, JSON.parse(options.join('')))
    .use(rehypeStringify)
  if (throws) return expect(() => processor.processSync(input)).toThrow(throws[0])

  const file = processor.processSync(input)
  const html = String(file).replaceAll('\n', '')
  for (const part of has) expect(html).toContain(part)
  for (const part of lacks) expect(html).not.toContain(part)
  if (messages) expect(messagesOf(file)).toEqual(messages)
})
