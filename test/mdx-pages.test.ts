import {compile} from '@mdx-js/mdx'
import {validate} from 'rdx-schema'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkMdx from 'remark-mdx'
import remarkParse from 'remark-parse'
import {unified} from 'unified'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {compilePage, renderPage} from './support/mdx.js'

const path = 'page.mdx'

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => void vi.restoreAllMocks())

describe('a `.mdx` page', () => {
  const page = `import {Chart} from './chart.js'
export const n = 1 + 1

# Hello {n} {/* note */}

<Chart.Line onClick={() => n} {...props} style={{color: 'red'}} />
<iframe src="a" />

    indented

[open](vscode://a) www.a.test ~~b~~ $x$ [@key] \`c\`{n}

Term
: text

| a |
| - |
`

  test.each([
    ['no other plugin', []],
    ['GFM and math', [remarkGfm, remarkMath]]
  ])('compiles to the module that it did before, with %s', async (_, remarkPlugins) => {
    const options = {remarkPlugins, outputFormat: 'program'}
    const schema = {components: {Probe: {props: {tone: {type: 'string', default: 'calm'}}}}}
    const value = `${page}\n<Probe />`
    const before = await compile({path, value}, options)
    expect(String(await compilePage(value, {...options, path, schema}))).toBe(String(before))
  })

  test('has variables in text, attributes and destinations', async () => {
    const value = `---
title: Tides
---
# {$title} {1 + 1}

{$site.n}

<Probe n={$site.n} site={$site} gone={$nothing} sum={1 + 2}>{$title}</Probe>

[a](/{$title})`
    const rdx = {variables: {site: {n: 3}}}
    const {html, props, messages} = await renderPage(value, {path, rdx})
    expect(html).toBe(
      '<h1>Tides 2</h1>\n<p>3</p>\n<mark>Tides</mark>\n<p><a href="/Tides">a</a></p>'
    )
    expect(props).toEqual([{n: 3, site: {n: 3}, sum: 3}])
    expect(messages).toEqual(['8:33 undefined-variable'])
  })

  test('keeps the `$` names that it declares', async () => {
    const value = `import {sep as $sep} from 'node:path/posix'
export const $a = 1, {b: [$b = 2], ...$c} = {b: [], d: 3}
export function $f() {}

x {$sep} {$a} {$b} {$c.d} {$f.length} {$d} <Probe a={$a} />`
    const variables = {sep: 9, a: 9, b: 9, c: {d: 9}, f: {length: 9}, d: 4}
    const {html, props} = await renderPage(value, {path, rdx: {variables}})
    expect(html).toBe('<p>x / 1 2 3 0 4 <mark></mark></p>')
    expect(props).toEqual([{a: 1}])
  })

  test('fails on frontmatter that cannot be read', async () => {
    await expect(compilePage('---\na: 1\na: 2\n---\n', {path})).rejects.toThrow(
      /page\.mdx:3:1: Invalid frontmatter/
    )
  })

  test('is RDX when the compiler has no MDX syntax', async () => {
    expect((await renderPage('{1 + 1}', {path, format: 'md'})).html).toBe('<p>{1 + 1}</p>')
  })

  test('fails the build where its JSX breaks the schema', async () => {
    const schema = {components: {Probe: {props: {level: {type: 'number'}}}}}
    await expect(compilePage('a\n\n<Probe level="1" />', {path, schema})).rejects.toThrow(
      /page\.mdx:3:8: .*prop-type/
    )
  })
})

describe('the schema, on JSX', () => {
  const parser = unified().use([remarkParse, remarkMdx])
  const schema = {
    strict: true,
    components: {
      A: {props: {n: {type: 'number', required: true}}},
      B: {self_closing: true, props: {tone: {type: 'enum', values: ['new']}, o: {type: 'object'}}},
      Tabs: {allowed_children: ['A']}
    }
  }

  test.each([
    ['<A n={1} /><A n={-1e3} /><B tone={`new`} o={{a: [1], "b": null}} />', []],
    [`<A n={x} /><A n={1 + 1} /><A n={$a} /><B tone={\`a\${b}\`} o={[x]} />`, []],
    ['<A {...props} />', []],
    ['<A n={1} key="a" client:load />', []],
    ['<B>{/* note */}</B>', []],
    ['<div a={1}><></><Ui.Card /></div>', []],
    ['<Tabs><Ui.Card><B /></Ui.Card></Tabs>', []],
    ['<A />', ['missing-prop']],
    ['<A n />', ['prop-type']],
    ['<A {...props} n={"1"} />', ['prop-type']],
    ['<A n={{a: -1}} />', ['prop-type']],
    ['<B o={[1]} />', ['prop-type']],
    ['<B tone={`old`} />', ['enum-value']],
    ['<B x={y} />', ['unknown-prop']],
    ['<B>{x}</B>', ['self-closing']],
    ['<Tabs><div><B /></div></Tabs>', ['child-not-allowed']],
    ['a <C />', ['unknown-component']]
  ])('%s gives %j', (value, expected) => {
    expect(validate(parser.parse(value), schema).map(({ruleId}) => ruleId)).toEqual(expected)
  })
})
