import {h} from 'hastscript'
import {katex} from 'rdx-components/katex'
import {describe, expect, test, vi} from 'vitest'
import {createProcessor, places} from './code-and-math-support.js'

const withMacros = (lines, body) => `---\nmath-macros:\n  ${lines.join('\n  ')}\n---\n${body}`

describe('rehypeMath', () => {
  test('renders inline math, display math and math fences, and keeps a label', () => {
    const math = ({value, display}) => (display ? `<b>${value}</b>` : h('i', value))
    const source = '$a$ `b`{math}\n\n$$ {#eq:c}\nc\n$$\n\n```math\nd\n```'
    expect(String(createProcessor({math}).processSync(source))).toBe(
      '<p><span class="rdx-math"><i>a</i></span> <code class="language-math">b</code></p>\n' +
        '<div class="rdx-math" id="eq:c" tabindex="0"><b>c</b></div>\n' +
        '<div class="rdx-math" tabindex="0"><b>d</b></div>'
    )
  })

  test.for([undefined, () => undefined])('%s leaves the source', (math) => {
    expect(String(createProcessor({math}).processSync('$a$'))).toBe(
      '<p><code class="language-math math-inline">a</code></p>'
    )
  })

  test('passes macros whole, and reports bad ones at their lines', () => {
    const math = vi.fn()
    const lines = ['\\n#1: \\lVert #1 \\rVert # note', 'R: x', '\\a: [1]', "'\\b#1': '#1'"]
    const file = createProcessor({math}).processSync(withMacros(lines, '$a$ $b$'))
    expect(math.mock.calls[0][0].macros).toEqual({'\\n#1': '\\lVert #1 \\rVert', '\\b#1': '#1'})
    expect(places(file)).toEqual(['4:3 invalid-math-macro', '5:3 invalid-math-macro'])
    expect(places(createProcessor({math}).processSync('---\nmath-macros: x\n---\n$a$'))).toEqual([
      '2:1 invalid-math-macro'
    ])
  })

  test('a formula that a transform has wrapped is reported at the wrapper', () => {
    const wrap = () => (tree) => {
      const {data} = tree.children[1]
      Object.assign(data, {hName: 'div', hChildren: [h('pre', data.hChildren)]})
    }
    const processor = createProcessor({remark: [wrap], math: () => JSON.parse('{')})
    expect(places(processor.processSync('a\n\n$$\nb\n$$'))).toEqual(['3:1 invalid-math'])
  })
})

describe('katex', {timeout: 60_000}, () => {
  const processor = createProcessor({math: katex({macros: {'\\site': 's', '\\R': 'x'}})})
  const render = (source) => processor.process(source)

  test('a page with no math is synchronous', () => {
    expect(String(processor.processSync('`a`'))).toBe('<p><code>a</code></p>')
  })

  test('gives MathML and HTML, or MathML alone', async () => {
    expect(String(await render('$$x^2$$'))).toMatch(
      /<math [^>]*display="block".*<msup>.*katex-html/
    )
    const alone = await createProcessor({math: katex({output: 'mathml'})}).process('$x$')
    expect(String(alone)).toContain('<mi>x</mi>')
    expect(String(alone)).not.toContain('katex-html')
  })

  test('expands the macros of the site and of the page', async () => {
    const lines = [
      '\\R: \\mathbb{R}',
      '\\norm#1: \\left\\lVert #1 \\right\\rVert',
      '\\second#2: #2'
    ]
    const file = await render(withMacros(lines, '$\\norm{\\R}$ $\\second{a}{b}\\site$'))
    expect(file.messages).toEqual([])
    expect(String(file)).toMatch(/∥<\/mo><mi mathvariant="double-struck">R<\/mi><mo[^>]*>∥/)
    expect(String(file)).toContain('<mrow><mi>b</mi><mi>s</mi></mrow>')
  })

  test('a definition lasts for its page, even past the loading of mhchem', async () => {
    const [first, second] = await Promise.all([
      render('$\\ce{H2O}\\gdef\\q#1{#1z}$ $\\q y$ $\\newcommand\\w{v}\\let\\u\\w\\u$'),
      render('$\\q y$')
    ])
    expect(String(first)).toMatch(/normal">H<\/mi>.*<mi>y<\/mi><mi>z<\/mi>.*<mi>v<\/mi>/)
    expect([places(first), places(second)]).toEqual([[], ['1:1 invalid-math']])
    expect(places(await render('$\\q y$'))).toEqual(['1:1 invalid-math'])
  })

  test('bad TeX shows its source as text, keeps its id, and costs nothing else', async () => {
    const file = await render('A $\\no<b>$ $x$\n\n$$ {#eq:a}\n\\frac{\n$$')
    expect(places(file)).toEqual(['1:3 invalid-math', '3:1 invalid-math'])
    expect(file.messages[0].reason).toContain('Undefined control sequence: \\no; correct it')
    expect(String(file)).toMatch(/rdx-math-error" title="[^"]+">\\no&#x3C;b><\/code>.*<mi>x<\/mi>/)
    expect(String(file)).toMatch(/<pre id="eq:a"><code [^>]+>\\frac\{<\/code><\/pre>/)
  })

  test.for([
    ['a link', '\\href{javascript:a}{b}', 'is not allowed'],
    ['an image', '\\includegraphics{a.png}', 'is not allowed'],
    ['a style', '\\htmlStyle{top:0}{b}', 'is not allowed'],
    ['a loop', '\\def\\a{\\a}\\a', 'expand too often'],
    ['doubling', '\\def\\a#1{\\a{#1#1}}\\a x', 'over 20000 tokens'],
    ['repeating', `\\def\\a#1{${'#1'.repeat(200)}}\\a{${'x'.repeat(200)}}`, 'over 20000 tokens'],
    ['a great length', 'x'.repeat(20_001), 'over 20000 characters'],
    ['deep nesting', `${'{'.repeat(9000)}${'}'.repeat(9000)}`, 'Cannot render'],
    ['countless columns', '\\begin{alignedat}{99999}a\\end{alignedat}', 'at most 99 columns'],
    ['columns by a macro', '\\def\\n{99999}\\begin{alignedat}{\\n}a\\end{alignedat}', 'at most 99']
  ])('refuses %s', async ([, tex, reason]) => {
    const file = await render(`$${tex}$`)
    expect(places(file)).toEqual(['1:1 invalid-math'])
    expect(file.messages[0].reason).toContain(reason)
    expect(String(file)).toMatch(/^<p><code [^>]+>[^<]+<\/code><\/p>$/)
  })

  test('aligns a few columns', async () => {
    const file = await render('$\\begin{alignedat}{2}a&=b&c&=d\\end{alignedat}$')
    expect([file.messages, String(file).match(/<mtd>/g).length]).toEqual([[], 4])
  })

  test('caps sizes', async () => {
    expect(String(await render('$\\rule{9999em}{9999em}$'))).toContain('border-top-width:50em')
  })
})

test("a page's macros are read once, however many formulas it has", async () => {
  let reads = 0
  const macros = {
    get '\\R'() {
      reads++
      return '\\mathbb{R}'
    }
  }
  const math = katex()
  await math({value: '\\R', display: false, macros})
  const first = reads
  expect(await math({value: '\\R', display: false, macros})).toContain('mathbb')
  expect(reads).toBe(first)
})
