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

test('images nest up to the limit, and past it are text', () => {
  const nest = (depth) => `${'!['.repeat(depth)}needle${'](a)'.repeat(depth)}\n\n![after](b)`
  expect(String(render(nest(16)))).toContain('<img src="a" alt="needle">')

  const file = render(nest(17))
  expect(reasons(file)).toEqual([expect.stringMatching(/^limit-exceeded: Images .* 16 levels/)])
  expect(String(file)).toContain(`needle${'](a)'.repeat(17)}`)
  expect(String(file)).toContain('<img src="b" alt="after">')
  expect(reasons(render('![a](b) ![c] '.repeat(20)))).toEqual([])
})

test('a word with more than 100 signs of an address stays text', () => {
  const links = (count) => String(render(`"www.a.com/${'@'.repeat(count - 1)}" "www.b.com"`))
  expect(links(100).match(/<a /g)).toHaveLength(2)
  expect(links(101).match(/<a /g)).toHaveLength(1)
})

test('aliases give their data, from the anchor that came last', () => {
  const file = render('---\na: &x [1]\nb: &y {c: *x}\nd: &x 2\ne: [*x, *y]\n---')
  expect(file.data.matter).toEqual({a: [1], b: {c: [1]}, d: 2, e: [2, {c: [1]}]})
})

test.for(['[]', '[a]'])('aliases of %s that multiply cost the frontmatter', (first) => {
  const lines = Array.from({length: 40}, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]\n`)
  const file = render(`---\na0: &a0 ${first}\n${lines.join('')}---\n# After`)
  expect(reasons(file)).toEqual([expect.stringMatching(/^invalid-frontmatter: .*1000000/)])
  expect(String(file)).toContain('<h1>After</h1>')
})

test('an alias inside its own anchor nests too deep', () => {
  expect(reasons(render('---\na: &a [*a]\n---'))).toEqual([
    expect.stringContaining('`limits.depth`')
  ])
})

test.for(['[', '{a: ', '- '])('frontmatter of %j without end costs only itself', (unit) => {
  const file = render(`---\na:\n  ${unit.repeat(1e5)}\n---`)
  expect(reasons(file)).toEqual([expect.stringMatching(/^limit-exceeded: /)])
})

test('a repeated key is found at any depth', () => {
  const file = render('---\na:\n  - {b: 1, c: 2, "b": 3}\n---')
  expect(file.messages.map(String)).toEqual([expect.stringMatching(/^3:18.*duplicated/)])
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

test('of more than 1,000 messages the last says so, and each fault keeps its text', () => {
  // Closers are found to be stray after the variables are found to be invalid.
  const file = render('a </A> {$}\n\n'.repeat(1500))
  const last = file.messages.at(-1)

  expect(file.messages).toHaveLength(1000)
  expect(file.messages.slice(0, 2).map(({ruleId}) => ruleId)).toEqual([
    'unexpected-closing-tag',
    'invalid-variable'
  ])
  expect(last).toMatchObject({ruleId: 'limit-exceeded', fatal: true, line: 999, column: 8})
  expect(last.reason).toContain('2001 more problems')
  expect(String(file).match(/>&#x3C;\/A><\/span> <span[^>]+>\{\$}</g)).toHaveLength(1500)
  expect(reasons(render('</A>\n'.repeat(1000))).at(-1)).toMatch(/^unexpected-closing-tag/)
})

test('that last message is an error only if it stands for one', () => {
  const warnings = '<A b b />\n'.repeat(1001)
  expect(render(warnings).messages.at(-1)).toMatchObject({ruleId: 'limit-exceeded', fatal: false})
  expect(render(`${warnings}</A>`).messages.at(-1).fatal).toBe(true)
})
