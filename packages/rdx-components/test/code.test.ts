import fc from 'fast-check'
import {fromHtml} from 'hast-util-from-html'
import {toString as textOf} from 'hast-util-to-string'
import {h} from 'hastscript'
import hljs from 'highlight.js/lib/common'
import {shiki} from 'rdx-components/shiki'
import {describe, expect, test, vi} from 'vitest'
import {descendants} from '../../../test/support/descendants.js'
import {createProcessor, places} from './code-and-math-support.js'

const fence = (info, code = 'a\nb') => `\`\`\`${info}\n${code}\n\`\`\``
const html = (source, options) => String(createProcessor(options).processSync(source))
const htmlLater = async (source, options) => String(await createProcessor(options).process(source))
const elements = (text) => descendants(fromHtml(text, {fragment: true}))
const lines = (text) =>
  elements(text)
    .filter(({properties}) => properties?.className?.includes('rdx-line'))
    .map((line) => `${line.tagName} ${textOf(line)}`)
const highlightJs = ({lang, value}) =>
  hljs.getLanguage(lang) ? hljs.highlight(value, {language: lang}).value : undefined

describe('with no highlighter', () => {
  test('a plain fence stays as it is', () => {
    expect(html(fence('x other'))).toBe('<pre><code class="language-x">a\nb\n</code></pre>')
    expect(html(fence(''))).toBe('<pre><code>a\nb\n</code></pre>')
  })

  test('a title and a caption show, as text', () => {
    expect(html(fence('js title="<b>a.js" caption="<i>Sum"'))).toBe(
      '<figure class="rdx-code"><figcaption class="rdx-caption">&#x3C;i>Sum</figcaption>' +
        '<div class="rdx-code-title">&#x3C;b>a.js</div>' +
        '<pre tabindex="0"><code class="language-js">a\nb\n</code></pre></figure>'
    )
  })

  test('a numbered caption has a translated label, and the figure has the id', () => {
    const number = () => (tree) => {
      tree.children[0].data = {hProperties: {id: 'lst:a', dataNumber: '2'}}
    }
    const source = fence('js caption="Sum"')
    expect(html(source, {remark: [number]})).toContain(
      '<figure class="rdx-code" id="lst:a" data-number="2"><figcaption class="rdx-caption">' +
        '<span class="rdx-caption-label">Listing 2.</span> Sum</figcaption>'
    )
    expect(html(source, {remark: [number], labels: {Listing: 'Code'}})).toContain('>Code 2.<')
  })

  test('lines are numbered and highlighted', () => {
    expect(html(fence('js {2-99} showLineNumbers'))).toBe(
      '<pre tabindex="0" data-line-digits="1"><code class="language-js">' +
        '<span class="rdx-line" data-line="1">a\n</span>' +
        '<mark class="rdx-line" data-line="2" data-highlighted="">b\n</mark></code></pre>'
    )
  })

  test('a diff marks changes, and not the names of its files', () => {
    expect(lines(html(fence('js diff', '--- a/x\n-a\n+b\n\n c')))).toEqual([
      'span --- a/x\n',
      'del -a\n',
      'ins +b\n',
      'span \n',
      'span  c\n'
    ])
    expect(lines(html('```js diff showLineNumbers\n```'))).toEqual([])
  })

  test('the info string counts in a component and in HTML', () => {
    const source = `<Box>\n<details>\n\n${fence('js {1}')}\n\n</details>\n</Box>`
    expect(lines(html(source))).toEqual(['mark a\n', 'span b\n'])
  })

  test('the prefix is set on fences and hints, and not on math', () => {
    expect(html(`\`a\`{sql} $b$\n\n${fence('js')}`, {classPrefix: 'lang-'})).toBe(
      '<p><code class="lang-sql">a</code> <code class="language-math math-inline">b</code></p>\n' +
        '<pre><code class="lang-js">a\nb\n</code></pre>'
    )
  })
})

describe('highlight', () => {
  test('gets fences and hinted spans, and nothing else', () => {
    const highlight = vi.fn()
    const source = `\`a\` \`b\`{sql} $c$\n\n$$\nd\n$$\n\n${fence('js x=1')}\n\n${fence('')}`
    expect(html(source, {highlight})).toBe(html(source))
    expect(highlight.mock.calls.flat()).toEqual([
      {lang: 'sql', value: 'b', inline: true},
      {lang: 'js', value: 'a\nb', meta: 'x=1'},
      {value: 'a\nb'}
    ])
  })

  test.for([
    ['bare HTML', '<i>a\nb</i>'],
    ['a last line ending', '<i>a\nb\n</i>'],
    ['a code', '<code><i>a\nb</i></code>'],
    ['a pre', '<pre><i>a\nb</i></pre>'],
    ['a wrapped pre', '<div><pre><span></span><code><i>a\nb</i></code></pre></div>\n'],
    ['breaks', '<i>a<br>b</i>'],
    ['an element a line', '<i>a</i><i>b</i>'],
    ['an element', h('i', 'a\nb')],
    ['a list', [h('i', 'a\nb')]],
    ['a root', h(null, h('pre', h('code', h('i', 'a\nb'))))]
  ])('lines and titles show on %s', async ([, result]) => {
    const source = fence('js title="T" {2}')
    const output = html(source, {highlight: () => result})
    expect(output).toContain('<figcaption class="rdx-code-title">T</figcaption>')
    expect(output).toContain(
      '<pre tabindex="0"><code class="language-js"><span class="rdx-line"><i>a</i>\n</span>' +
        '<mark class="rdx-line" data-highlighted=""><i>b</i>\n</mark></code></pre>'
    )
    expect(output.match(/<pre/g)).toHaveLength(1)
    expect(await htmlLater(source, {highlight: async () => result})).toBe(output)
  })

  test('its classes stay, and its pre does not enter a sentence', () => {
    const highlight = () => '<pre class="dark"><code class="hljs"><i>a</i></code></pre>'
    expect(html(`\`a\`{js}\n\n${fence('js', 'a')}`, {highlight})).toBe(
      '<p><code class="hljs language-js"><i>a</i></code></p>\n' +
        '<pre tabindex="0" class="dark"><code class="hljs language-js"><i>a</i></code></pre>'
    )
  })

  test('highlight.js keeps a comment coloured on each of its lines', () => {
    const output = html(fence('js {2}', '/* a\nb */'), {highlight: highlightJs})
    expect(output).toContain('data-highlighted=""><span class="hljs-comment">b */</span>')
  })

  test('no code is lost or moved to another line', () => {
    const piece = fc.constantFrom('/*', '*/', '`', '"', '\n', '\n', '<b>', '&', 'if ', '+', ' ')
    const processor = createProcessor({highlight: highlightJs})
    const property = fc.property(fc.array(piece, {maxLength: 20}), (pieces) => {
      const code = `x${pieces.join('')}`
      const output = String(processor.processSync(`~~~js showLineNumbers\n${code}\n~~~`))
      expect(lines(output)).toEqual(code.split('\n').map((line) => `span ${line}\n`))
    })
    fc.assert(property, {seed: 1, numRuns: 100})
  })

  test.for([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('No'))],
    ['gives a number', () => 1]
  ])('one that %s costs the colours, with a warning', async ([, highlight]) => {
    const source = `Text\n\n${fence('js {1}')}`
    const file = await createProcessor({highlight}).process(source)
    expect(String(file)).toBe(html(source))
    expect(places(file)).toEqual(['3:1 highlight-failed'])
  })

  test('it has to be a function', () => {
    expect(() => html('', {highlight: 'shiki'})).toThrow('Expected `highlight` to be a function')
  })
})

describe('shiki', {timeout: 60_000}, () => {
  const highlight = shiki()

  test('a page with nothing to colour is synchronous', () => {
    expect(html(`\`a\`\n\n${fence('')}`, {highlight})).toBe(html(`\`a\`\n\n${fence('')}`))
  })

  test('colours fences and hints for light and dark, with the lines marked', async () => {
    const source = `\`true\`{json}\n\n${fence('JSON {2}', '[1,\n"<b>"]')}`
    const output = await htmlLater(source, {highlight})
    expect(output).toMatch(/^<p><code class="language-json">.*light-dark\(#\w+, #\w+\)">true</)
    expect(lines(output)).toEqual(['span [1,\n', 'mark "<b>"]\n'])
  })

  test.for(['nothing', 'constructor', '__proto__', '../x', 'text'])('%s is plain', async (lang) => {
    const file = await createProcessor({highlight}).process(fence(lang))
    expect([String(file), file.messages]).toEqual([html(fence(lang)), []])
  })

  test('takes a theme, a grammar, an alias and a transformer', async () => {
    const tide = {name: 'tide', scopeName: 'source.tide', patterns: [{match: 'a', name: 'keyword'}]}
    const pre = function (node) {
      node.properties.title = this.options.meta.__raw
    }
    const options = {theme: 'nord', langs: [tide], langAlias: {t: 'tide'}, transformers: [{pre}]}
    const output = await htmlLater(fence('t x=1'), {highlight: shiki(options)})
    expect(output).toMatch(/background-color:#2e3440.*title="x=1".*color:#81A1C1">a</)
  })
})

test('a language that adds to another does not colour later blocks of that', async () => {
  const highlight = shiki()
  const block = {lang: 'ts', value: 'html`<b>a</b>`', meta: undefined}
  const before = await highlight(block)
  expect(await highlight({...block, lang: 'ts-tags'})).not.toEqual(before)
  expect(await highlight(block)).toEqual(before)
})
