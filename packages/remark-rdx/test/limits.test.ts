import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const render = (text, limits?) =>
  unified().use(remarkRdx, {limits}).use(remarkRehype).use(rehypeStringify).processSync(text)
const reasons = (file) => file.messages.map(({ruleId, reason}) => `${ruleId}: ${reason}`)

const nestings = {
  quotes: (depth) => `${'> '.repeat(depth)}needle`,
  lists: (depth) => `${'- '.repeat(depth)}needle`,
  'block components': (depth) => `${'<A>\n'.repeat(depth)}needle\n${'</A>\n'.repeat(depth)}`,
  'inline components': (depth) => `a ${'<A>'.repeat(depth)}needle${'</A>'.repeat(depth)}`,
  'strong emphasis': (depth) => `${'**'.repeat(depth)}needle${'**'.repeat(depth)}`,
  strikethrough: (depth) => `${'~~a '.repeat(depth)}needle${' a~~'.repeat(depth)}`,
  JSON: (depth) => `<A b={{${'['.repeat(depth)}"needle"${']'.repeat(depth)}}} />`
}

test.for(Object.entries(nestings))('%s nest up to the limit', ([, nest]) => {
  expect(reasons(render(nest(256)))).toEqual([])
})

test.for(Object.entries(nestings))(
  '%s past the limit cost themselves, not the page',
  ([, nest]) => {
    for (const depth of [257, 10_000]) {
      const file = render(`${nest(depth)}\n\n# After`)
      expect(reasons(file)).toEqual([
        expect.stringMatching(/^limit-exceeded: .*256.*`limits.depth`/)
      ])
      expect(String(file)).toContain('needle')
      expect(String(file)).toContain('<h1>After</h1>')
    }
  }
)

test('many emphasised words side by side are not nested', () => {
  expect(reasons(render('*a* **b** *c '.repeat(1000)))).toEqual([])
})

test('a raised limit that the stack cannot bear is still no throw', () => {
  const file = render(nestings['block components'](20_000), {depth: Number.POSITIVE_INFINITY})
  expect(file.messages.map(({ruleId}) => ruleId)).toEqual(['limit-exceeded'])
})

test('a tag has at most 1,000 attributes', () => {
  const tag = (count) => `<A${Array.from({length: count}, (_, index) => ` a${index}`).join('')} />`
  expect(reasons(render(tag(1000)))).toEqual([])
  expect(reasons(render(tag(1001)))).toEqual([expect.stringMatching(/1000.*`limits.attributes`/)])
})

test('size counts UTF-8 bytes, and the refusal keeps the text', () => {
  expect(reasons(render('aé€😀', {size: 10}))).toEqual([])
  const file = render('aé€😀', {size: 9})
  expect(reasons(file)).toEqual([expect.stringMatching(/9 bytes.*`limits.size`/)])
  expect(String(file)).toContain('aé€😀')
})

test('the default size is 5 MB', () => {
  expect(reasons(render('a'.repeat(5 * 1024 * 1024 + 1)))).toEqual([
    expect.stringContaining('5242880')
  ])
})

test('frontmatter that overflows its parser names the limit', () => {
  const file = render(`---\na: ${'['.repeat(10_000)}${']'.repeat(10_000)}\n---`)
  expect(reasons(file)).toEqual([expect.stringContaining('`limits.depth`')])
})
