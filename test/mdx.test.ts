import {compile, createProcessor, nodeTypes} from '@mdx-js/mdx'
import rdxSchema from 'rdx-schema'
import {createElement} from 'react'
import rehypeRaw from 'rehype-raw'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {afterEach, beforeEach, describe, expect, test, vi} from 'vitest'
import {compilePage, renderPage} from './support/mdx.js'

const schema = {
  components: {
    Probe: {props: {level: {type: 'number'}, tone: {type: 'string', default: 'calm'}}}
  }
}

beforeEach(() => void vi.spyOn(console, 'warn').mockImplementation(() => {}))
afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

const names = [undefined, 'a.rdx', 'a.md', 'a.mdx.md', 'a.mdx/b', 'a.txt']
const setups = [undefined, 'md', 'mdx'].flatMap((format) => names.map((path) => ({format, path})))

describe.each(setups)('nothing is evaluated in $path with format $format', (setup) => {
  const ran = vi.fn()
  beforeEach(() => void vi.stubGlobal('ran', ran))
  afterEach(() => expect(ran).not.toHaveBeenCalled())

  test('expressions, imports and exports are text', async () => {
    const lines = ['{1+1}', 'a {ran()} b', 'import x from `y`', 'export const a = ran()']
    const {html, exports} = await renderPage(lines.join('\n\n'), setup)
    expect(html).toBe(
      '<p>{1+1}</p>\n<p>a {ran()} b</p>\n<p>import x from <code>y</code></p>\n' +
        '<p>export const a = ran()</p>'
    )
    expect(exports).toEqual({})
  })

  test('an expression in a tag is an error', async () => {
    for (const tag of ['<Probe a={ran()} />', '<Probe {...ran()} />', '<Probe a={{a: ran()}} />']) {
      await expect(compilePage(tag, setup)).rejects.toMatchObject({source: 'remark-rdx', line: 1})
    }
  })

  test('text that looks like code stays text, in prose, props and variables', async () => {
    const text = `\${ran()} \`+ran()+\` "+ran()+" '+ran()+' */ </script> \\ \u2028 &amp; {a}\n  b`
    const json = JSON.stringify(text)
    const page = `<Probe a={{[${json}]}} b={$text} c={{{${json}: 1}}}>{$text}</Probe>`
    const {props, html} = await renderPage(page, {...setup, rdx: {variables: {text}}})
    expect(props).toEqual([{a: [text], b: text, c: {[text]: 1}}])
    expect(html).toContain('{ran()} `+ran()+` &quot;+ran()+&quot;')
    expect(html).toContain('&lt;/script&gt;')
  })

  test('`__proto__` sets no prototype', async () => {
    const page = '<Probe __proto__={{"x": 1}} a={{"__proto__": {"x": 1}, "constructor": 2}} />'
    const {props, messages} = await renderPage(page, setup)
    expect(props).toStrictEqual([{a: expect.anything()}])
    expect(Object.entries(props[0].a)).toEqual([['constructor', 2]])
    expect(Object.getPrototypeOf(props[0].a)).toBe(Object.prototype)
    expect(messages).toEqual(['1:8 removed-html', '1:29 removed-html'])
  })

  test('props that mean something to JSX are left out, with a warning each', async () => {
    const reserved = [
      'dangerouslySetInnerHTML={{"__html": "<img src=x onerror=ran()>"}}',
      'innerHTML="<b>"',
      'srcDoc="<b>"',
      'ref="a"',
      'key="a"',
      'children="a"',
      'onClick="ran()"',
      'onpointerdown="ran()"'
    ]
    const Spread = (props) => createElement('div', props)
    const page = `<Spread id="a"\n${reserved.join('\n')} />\n<Probe once only="web" />`
    const {html, props, messages} = await renderPage(page, {...setup, components: {Spread}})
    expect(html).toBe('<div id="a"></div>\n<mark></mark>')
    expect(props).toEqual([{once: true, only: 'web'}])
    expect(messages).toEqual(reserved.map((_, index) => `${index + 2}:1 removed-prop`))
  })

  test('and so is HTML in an object, which a component may spread too', async () => {
    const page = '<Probe a={{[{"key": 1, "dangerouslySetInnerHTML": {"__html": "<b>"}}]}} />'
    const {props, messages} = await renderPage(page, setup)
    expect(props).toEqual([{a: [{key: 1}]}])
    expect(messages).toEqual(['1:8 removed-prop'])
  })

  test('a name such as `Function` is looked up among the components alone', async () => {
    for (const name of ['Function', 'Object', 'Error', 'Infinity', 'Fragment', 'React']) {
      const page = `<${name} a={{"b": [1]}}>ran()</${name}>`
      await expect(renderPage(page, setup)).rejects.toThrow(`component \`${name}\` to be defined`)
      const {html} = await renderPage(page, {...setup, components: {[name]: () => 'mine'}})
      expect(html).toBe('mine')
    }
  })

  test.each(['MDXContent', 'MDXLayout'])('`%s` is refused', async (name) => {
    await expect(compilePage(`a\n\n<${name} />`, setup)).rejects.toThrow(
      /3:1: Cannot render .* MDX keeps that name/
    )
  })

  test.each([true, false])(
    'even allowed HTML adds no code to the module (jsx: %s)',
    async (jsx) => {
      const page = [
        '<!-- */ ran() /* @jsxImportSource other -->',
        '<div>\n<x:y{ran()}>a</x:y{ran()}><x=ran().y>b\n</div>'
      ].join('\n\n')
      const options = {...setup, rdx: {html: 'allow', jsx}}
      expect((await renderPage(page, options)).html).toBe('<div>\nab\n</div>')
      const module = await compilePage(page, {...options, outputFormat: 'program', jsx: true})
      expect(String(module)).not.toMatch(/ran\(|other/)
    }
  )
})

describe('an RDX page in an MDX compiler', () => {
  test('gives the host typed props, variables and defaults', async () => {
    const page =
      '---\nport: Brest\n---\n' +
      '<Probe level={-2.5} on data={{"a": [null]}} at={$port} max-items={$site.n}>*a*</Probe>'
    const {html, props} = await renderPage(page, {schema, rdx: {variables: {site: {n: 3}}}})
    expect(html).toBe('<mark><em>a</em></mark>')
    expect(props).toEqual([
      {level: -2.5, on: true, data: {a: [null]}, at: 'Brest', 'max-items': 3, tone: 'calm'}
    ])
  })

  test.each([
    ['alone', []],
    ['after rehype-raw', [[rehypeRaw, {passThrough: nodeTypes}]]]
  ])('has HTML, comments, GFM and indented bodies, %s', async (_, rehypePlugins) => {
    const page =
      '<!-- note -->\n<p class="a" onclick="b()">1<br>2</p>\n\n' +
      '<Probe level={1}>\n    ~~a~~ <Probe>b</Probe> <https://a.test> 1 < 2\n</Probe>'
    const {html, props} = await renderPage(page, {rehypePlugins})
    expect(html.replaceAll('\n', '')).toBe(
      '<p class="a">1<br/>2</p><mark><p><del>a</del> <mark>b</mark> ' +
        '<a href="https://a.test">https://a.test</a> 1 &lt; 2</p></mark>'
    )
    expect(props).toEqual([{level: 1}, {}])
  })

  test('uses the mapped components first, and the host’s inside them', async () => {
    const Box = (_, children) => ({type: 'element', tagName: 'aside', properties: {}, children})
    const rdx = {components: {Box, Key: 'kbd'}}
    const {html} = await renderPage('<Box><Probe><Key>a</Key></Probe></Box>', {rdx})
    expect(html).toMatch(/^<aside><mark><kbd data-rdx="Key">a<\/kbd><\/mark><\/aside>$/)
  })

  test('keeps components as elements with `jsx: false`', async () => {
    const {html} = await renderPage('<Probe level={1} />', {rdx: {jsx: false}})
    expect(html).toBe('<div data-rdx="Probe" data-rdx-level="1"></div>')
  })

  test('names a component that nobody provides, and its place, in production too', async () => {
    const path = `${process.cwd()}/docs/a.md`
    await expect(renderPage('<Probe />\n\nA <Chart /> <Chart />', {path})).rejects.toThrow(
      /^docs\/a\.md:3:3: Expected component `Chart` to be defined/
    )
  })

  test('fails with the place of every error, or shows them', async () => {
    const page = 'a\n\n<Probe level="1" />\n\n</Tab>'
    await expect(compilePage(page, {path: 'a.md', schema})).rejects.toThrow(
      /a\.md:3:8: .*prop-type.\na\.md:5:1: .*unexpected-closing-tag/
    )
    const {html, props} = await renderPage(page, {schema, rdx: {errors: 'render'}})
    expect(html.match(/data-rdx-error/g)).toHaveLength(2)
    expect(props).toEqual([])
  })

  test('gets its own language from a processor that serves both, or from a copy of it', async () => {
    const processor = createProcessor({remarkPlugins: [remarkRdx], rehypePlugins: [rehypeRdx]})
    for (const each of [processor.freeze(), processor()]) {
      await expect(each.process({path: 'bad.mdx', value: '{'})).rejects.toThrow('closing brace')
      const paths = ['a.mdx', 'b.md', 'c.mdx', 'd.rdx']
      const files = await Promise.all(paths.map((path) => each.process({path, value: '{1 + 1}'})))
      expect(files.map((file) => String(file).includes('"{1 + 1}"'))).toEqual([
        false,
        true,
        false,
        true
      ])
    }
  })
})

describe('warnings', () => {
  const printed = () => vi.mocked(console.warn).mock.calls.flat()

  test('are printed once, however often a page is compiled, and again if they return', async () => {
    for (const value of ['{$a}', '{$a}', 'mended', '{$a}']) {
      await compilePage(value, {path: 'once.md'})
    }
    const line = expect.stringMatching(/^once\.md:1:1: warning: Undefined .*\[undefined-variable]$/)
    expect(printed()).toEqual([line, line])
  })

  test('and errors hold nothing that a terminal acts on', async () => {
    const path = 'a\u001b[2J.md'
    await compilePage('[a](<x:\u001b[31m\u202e>) <Probe a="\u0007" a />', {path})
    const error = await compilePage('{$\u001b[31m\u202e}', {path}).catch((error) => error)
    expect(printed()).toHaveLength(1)
    for (const text of [...printed(), error.message]) {
      expect(text).toContain('a<U+001B>[2J.md:1:1')
      expect(text.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Bidi_Control}]/u)
    }
  })

  test('are not printed by a plain pipeline', async () => {
    const file = await unified()
      .use([remarkRdx, remarkRehype, rehypeRdx, rehypeStringify])
      .process({path: 'plain.md', value: '{$a}'})
    expect(file.messages).toHaveLength(1)
    expect(printed()).toEqual([])
  })
})

test('without rehype-rdx, an error still stops the compiler', async () => {
  const page = {path: 'a.mdx', value: '<Probe level="1" />'}
  await expect(compile(page, {remarkPlugins: [remarkRdx, [rdxSchema, schema]]})).rejects.toThrow(
    'a.mdx:1:8'
  )
})

test('`jsx: true` gives JSX nodes outside a compiler, and a wrong value is refused', async () => {
  const processor = unified().use([remarkRdx, remarkRehype])
  const withJsx = processor().use(rehypeRdx, {jsx: true})
  const tree = await withJsx.run(withJsx.parse('<A b={1} />'))
  expect(tree.children).toMatchObject([
    {type: 'mdxJsxFlowElement', name: 'A', attributes: [{name: 'b', value: {value: '1'}}]}
  ])
  expect(() => processor().use(rehypeRdx, {jsx: 'yes'}).freeze()).toThrow('option `jsx`')
})
