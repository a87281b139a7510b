import {expect, test} from 'vitest'
import {render} from './pipeline.js'

const long = 'b'.repeat(100_000)
const numbered = (count, part) => Array.from({length: count}, (_, index) => part(index)).join('')
const errorsOf = ({file}) => file.messages.filter(({fatal}) => fatal)

test.each([
  ['a variable', (uses) => `---\na: ${long}\n---\n${'{$a}'.repeat(uses)}`, '{$a}'],
  ['a variable in props', (uses) => `---\na: ${long}\n---\n${'<A b={$a}/>'.repeat(uses)}`, '{$a}'],
  ['a definition', (uses) => `[a]: b "${long.slice(1)}"\n\n${'[a] '.repeat(uses)}`, '<a>a</a>']
])('%s may be repeated up to the limit, and no further', (_, page, left) => {
  expect(render(page(100)).html).not.toContain(left)

  const result = render(page(1000), {errors: 'render'})
  expect(errorsOf(result)).toMatchObject([{ruleId: 'limit-exceeded'}])
  expect(result.html).toContain('10,000,000 characters')
  expect(result.html).toContain(left)
  expect(result.html.length).toBeLessThan(11e6)
})

test('what the host gives counts only when it is repeated', () => {
  const variables = {a: 'b'.repeat(11e6)}
  expect(render('{$a}', {variables}).messages).toEqual([])
  expect(render('{$a} {$a}', {variables, errors: 'render'}).messages).toEqual([
    '1:6 limit-exceeded'
  ])
})

test('a table that leaves out too many cells keeps those that it has', () => {
  const source = `${'|a'.repeat(600)}\n${'|-'.repeat(600)}\n${'b\n'.repeat(600)}`
  const {html, messages} = render(source, {errors: 'render'})
  expect(messages).toEqual(['1:1 limit-exceeded'])
  expect(html.match(/<td>/g)).toHaveLength(600)
})

test.each([
  ['1,000 attributes', `<div${numbered(1001, (index) => ` a${index}="b c"`)}>`],
  ['100,000 tags', `<div>${'<br>'.repeat(100_000)}`],
  ['left open', `<p>${numbered(100, (index) => `<b id="a${index}">`)}${'<p>a'.repeat(2000)}`],
  ['256 levels', `<div>${'<span></x>'.repeat(5000)}`]
])('HTML past a limit is shown as text: %s', (words, source) => {
  const result = render(`${source}\n\n# end`, {errors: 'render'})
  expect(errorsOf(result)).toMatchObject([{ruleId: 'limit-exceeded', line: 1}])
  expect(errorsOf(result)[0].reason).toContain(words)
  expect(result.html).toContain('&#x3C;')
  expect(result.html).toContain('<h1>end</h1>')
})

test.each([
  ['1,000 attributes', `<div${numbered(1000, (index) => ` a${index} = "b c"`)} >`],
  ['a long value', `<img alt="${'a '.repeat(5000)}">`],
  ['a drawing', `<svg>\n${'<path d="M0 0"/>'.repeat(5000)}</svg>`]
])('HTML within the limits is parsed: %s', (_, source) => {
  expect(errorsOf(render(source))).toEqual([])
})

test('the error that is thrown lists a thousand errors, and has them all', () => {
  const components = {A: () => JSON.parse('')}
  expect(() => render('<A />\n'.repeat(1002), {components})).toThrow(
    expect.objectContaining({
      message: expect.stringMatching(/^1002 errors\n(?:.+\n){1000}… and 2 more$/),
      errors: expect.objectContaining({length: 1002})
    })
  )
})

test('past 1,000 warnings of a rule one more says so, and other rules are still heard', () => {
  const {file, html} = render(`${'{$a} '.repeat(3000)}\n\n[b](javascript:c)`)
  const reasons = file.messages.map(({reason}) => reason)

  expect(reasons).toHaveLength(1002)
  expect(reasons.findIndex((reason) => reason.includes('not listed'))).toBe(1000)
  expect(reasons.at(-1)).toContain('javascript:')
  expect(html.match(/\{\$a}/g)).toHaveLength(3000)
})
