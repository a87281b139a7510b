import rdxParser from 'rdx-parser'
import remarkDirective from 'remark-directive'
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'

/** Whether micromark parses, seen from a wrapper that stands between it and rdx-parser. */
function usesMicromark(before, after = [], copy = false) {
  let used = false
  function watch() {
    const {parser} = this
    this.parser = (...parameters) => {
      used = true
      return parser(...parameters)
    }
  }
  const processor = unified().use(before).use(watch).use(rdxParser).use(after).freeze()
  const tree = (copy ? processor() : processor).parse('<A />')
  expect(tree.children[0].type).toBe('rdxFlowComponent')
  return used
}

test('takes the place of micromark', () => {
  expect(usesMicromark([remarkRdx])).toBe(false)
  expect(usesMicromark([remarkParse], [remarkRdx])).toBe(false)
  expect(usesMicromark([remarkRdx], [], true)).toBe(false)
})

test('also beside the plugins that RDX has in it', () => {
  expect(usesMicromark([remarkGfm, remarkRdx], [remarkMath, remarkFrontmatter])).toBe(false)
})

test('leaves it to micromark when a plugin adds syntax, before or after', () => {
  expect(usesMicromark([remarkRdx, remarkDirective])).toBe(true)
  expect(usesMicromark([remarkRdx], [remarkDirective])).toBe(true)
  expect(usesMicromark([remarkRdx], [remarkDirective], true)).toBe(true)
  expect(usesMicromark([remarkRdx], [[remarkGfm, {singleTilde: false}]])).toBe(true)

  const tree = unified().use([remarkRdx, rdxParser, remarkDirective]).parse('::video')
  expect(tree.children[0].type).toBe('leafDirective')
})

test('and when a plugin only adds to the making of the tree', () => {
  function mark() {
    const transforms = [(tree) => ({...tree, marked: true})]
    this.data('fromMarkdownExtensions', [{transforms}])
  }
  expect(unified().use([remarkRdx, rdxParser, mark]).parse('a').marked).toBe(true)
})

test("follows remark-rdx's options, and its messages and data get to the file", () => {
  const processor = unified()
    .use(rdxParser)
    .use(remarkRdx, {verbatim: ['Raw']})
  const file = new VFile('---\na: 1\n---\n<Raw>*b*</Raw>\n\n<B>')
  const tree = processor.runSync(processor.parse(file), file)

  expect(tree.children[1].body).toBe('*b*')
  expect(file.data.matter).toEqual({a: 1})
  expect(file.messages).toMatchObject([{ruleId: 'unclosed-tag', line: 6, source: 'remark-rdx'}])
})

test('says so when remark-rdx is missing', () => {
  expect(() => unified().use(rdxParser).parse('a')).toThrow('.use(remarkRdx).use(rdxParser)')
})
