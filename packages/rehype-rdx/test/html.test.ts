import {fromHtml} from 'hast-util-from-html'
import type {Options} from 'rehype-rdx'
import {describe, expect, test} from 'vitest'
import {arrangements, elements, render} from './pipeline.js'

describe.each(arrangements)('%s', (arrangement) => {
  const run = (source: string, options?: Options) => render(source, options, {arrangement})

  test.each([
    '<details open class="faq" id="why"><summary>Why <kbd>K</kbd></summary></details>',
    '<figure><picture><source srcset="a.webp 1x, https://a.test/b.webp 2x"><img src="a.png" alt="A" width="8"></picture><figcaption>A</figcaption></figure>',
    '<div><video controls poster="a.png"><source src="a.mp4" type="video/mp4"></video></div>',
    '<div><a href="mailto:a@a.test">a</a><a href="tel:+1">b</a><a href="HTTPS://a.test" target="_blank">c</a></div>',
    '<div><a id="top" href="#top">a</a><a name="old"></a><img src="data:image/png;base64,AA=="></div>',
    '<div><svg viewBox="0 0 8 8"><title>Dot</title><path d="M0 0" stroke-width="2"></path></svg></div>'
  ])('cleaning keeps %s', (source) => {
    expect(run(source)).toMatchObject({html: source, messages: []})
  })

  test.each([
    ['<script>go()</script>', '', '1:1'],
    ['<style>p {}</style>', '', '1:1'],
    ['<iframe src="https://a.test"></iframe>', '', '1:1'],
    ['<form>a</form>', 'a', '1:1'],
    ['a <script>go()</script> b', '<p>a  b</p>', '1:3'],
    ['<div>\n <b onclick="go()">a</b></div>', '<div> <b>a</b></div>', '2:2'],
    ['<p style="color:red">a</p>', '<p>a</p>', '1:1'],
    ['<a href="java&#9;script:go()">a</a>', '<p><a>a</a></p>', '1:1'],
    ['<img srcset="a.png, javascript:go()">', '<img>', '1:1'],
    ['<img name="cookie">', '<img>', '1:1'],
    ['<a id="cdn" href="//a.test">a</a>', '<p><a href="//a.test">a</a></p>', '1:1'],
    ['<a rel="opener next">a</a>', '<p><a rel="next">a</a></p>', '1:1'],
    ['<body onload="go()">a', 'a', '1:1'],
    ['<col>a', 'a', '1:1'],
    ['<div>a<b class="', '<div>a</div>', '1:7'],
    ['<?php go() ?>', '', '1:1'],
    ['<!-- a\n\n<A />', '', '1:1']
  ])('cleaning changes %j, and says so', (source, flat, place) => {
    expect(run(source)).toMatchObject({flat, messages: [`${place} removed-html`]})
  })

  test('an address in an HTML link does not become a second link', () => {
    const source = '<a href="/contact">ada@a.test or www.a.test</a>'
    expect(run(source).html).toBe(`<p>${source}</p>`)
  })

  test('a comment goes without a word', () => {
    expect(run('a<!-- <b> -->b')).toMatchObject({html: '<p>ab</p>', messages: []})
  })

  test.each([
    ['allow', '<div onclick="go()">a <!--b--><span data-rdx="A"></span></div>', 0],
    ['escape', '&#x3C;div onclick="go()">a &#x3C;!--b--><span data-rdx="A"></span>&#x3C;/div>', 0],
    ['strip', 'a <span data-rdx="A"></span>', 1]
  ] as const)('html: %s', (html, flat, warnings) => {
    const result = run('<div onclick="go()">a <!--b--><A /></div>', {html})
    expect(result.flat).toBe(flat)
    expect(result.messages).toHaveLength(warnings)
  })

  describe.each(['sanitize', 'allow'] as const)('html: %s', (html) => {
    test.each([
      ['<details>', '</details>', '<details>…</details>'],
      ['<div>', '</div>', '<div>…</div>'],
      ['<table><tr><td>', '</td></tr></table>', '<table><tbody><tr><td>…</td></tr></tbody></table>']
    ])('%s wraps Markdown and components', (open, close, expected) => {
      expect(run(`${open}\n\n*a*\n\n<A />\n\n${close}\n\nb`, {html}).flat).toBe(
        `${expected.replace('…', '<p><em>a</em></p><div data-rdx="A"></div>')}<p>b</p>`
      )
    })

    test('an end tag works from the end of a paragraph', () => {
      expect(run('<details>\n\na</details>\n\nb', {html}).flat).toMatch(
        /^<details><p>a<\/p><\/details>.*<p>b<\/p>$/
      )
    })

    test.each(['data-rdx', 'DATA-RDX', 'datardx', 'data-rdx-variable', 'data-rdx-error'])(
      'HTML cannot pose with %s',
      (name) => {
        const options = {html, components: {A: 'aside'}, sanitize: {attributes: {'*': ['data*']}}}
        expect(run(`<div ${name}="A">a</div>`, options)).toMatchObject({
          html: '<div>a</div>',
          messages: ['1:1 removed-html']
        })
      }
    )

    test.each([
      '<div>\n\n<A>\n</div>\n\nend\n</A>',
      '<A>\n<div><b>\n\nend\n</A>',
      '- <A>\n  <li>\n\n  end\n  </A>',
      '<table><tr><td>\n<A>\n<td>\n\nend\n</A>',
      'a <A></span></p><div>end</div></A>',
      '[a <A><a href="b">end</a></A>](c)'
    ])('HTML cannot close a component, even for a browser: %j', (source) => {
      const parsed = fromHtml(run(source, {html}).html, {fragment: true})
      const found = elements(parsed).filter(({properties}) => properties.dataRdx === 'A')
      expect(found).toHaveLength(1)
      expect(JSON.stringify(found[0]?.children)).toContain('"value":"end"')
    })

    test.each(
      'textarea script style title xmp iframe plaintext select template svg math table'.split(' ')
    )('<%s> cannot swallow what follows', (name) => {
      const result = run(`a <${name}> <A /> b\n\n<B />\n\n# end`, {html})
      const found = elements(fromHtml(result.html, {fragment: true}))
      expect(found.flatMap(({properties}) => properties.dataRdx ?? [])).toEqual(['A', 'B'])
      expect(result.html).toContain('<h1>end</h1>')
    })

    test('a variable never lands in a script', () => {
      const result = run('a <script>{$v}</script>', {html, variables: {v: '</script><img>'}})
      expect(result.html).toContain('&#x3C;/script>&#x3C;img>')
    })
  })

  test('footnotes, tasks, tables and math are whole beside HTML', () => {
    const source = '- [x] a[^n] $b$ BOLD\n\n| c |\n| -: |\n| BOLD |\n\n[^n]: BOLD'
    const withHtml = run(source.replaceAll('BOLD', '<strong>x</strong>'))
    expect(withHtml.html).toBe(run(source.replaceAll('BOLD', '**x**')).html)
    expect(withHtml.messages).toEqual([])
  })
})

test('components mapped to table parts work in and around HTML ones', () => {
  const source = '<table><tbody>\n<Row>\n<td>a</td>\n</Row>\n</tbody></table>'
  expect(render(source, {components: {Row: 'tr'}})).toMatchObject({
    flat: '<table><tbody><tr data-rdx="Row"><td>a</td></tr></tbody></table>',
    messages: []
  })
})

describe('a component that holds rows or cells', () => {
  const as = (tagName) => (_, children) => ({type: 'element', tagName, properties: {}, children})
  const functions = {
    Table: as('table'),
    Row: as('tr'),
    Box: as('aside'),
    Maybe: (_, nodes) => nodes
  }
  const row = '<tr><td>a</td></tr>'

  test.each([
    [`<Table>\n${row}\n</Table>`, `<table>${row}</table>`],
    [
      `<Table>\n<!-- b -->\n<tbody>${row}</tbody>\n</Table>`,
      `<table><tbody>${row}</tbody></table>`
    ],
    ['<Table>\n<Row>\n<td>a</td>\n</Row>\n</Table>', `<table>${row}</table>`],
    ['<table>\n<Row><td>a</td></Row>\n</table>', `<table>${row}</table>`],
    [`<Box>\n<Table>\n${row}\n</Table>\n</Box>`, `<aside><table>${row}</table></aside>`],
    [
      `<table>${row}\n<Maybe>\n${row}\n</Maybe>\n</table>`,
      `<table><tbody>${row}${row}</tbody></table>`
    ]
  ])('gets them, if it is a function: %j', (source, flat) => {
    expect(render(source, {components: functions})).toMatchObject({flat, messages: []})
  })

  test('is their table or their row, if it is left for what renders next', () => {
    const {flat, tree, messages} = render(
      '<Table>\n<Row>\n<td onclick="b">a</td>\n</Row>\n</Table>'
    )
    expect(flat).toBe('<table data-rdx="Table"><tr data-rdx="Row"><td>a</td></tr></table>')
    expect(elements(tree).map(({data}) => data?.rdx?.name)).toEqual(['Table', 'Row', undefined])
    expect(messages).toEqual(['3:1 removed-html'])
  })

  test.each([
    [`<Box>\n${row}\n</Box>`, '<aside>a</aside>'],
    [`<Maybe>\n${row}\n</Maybe>`, 'a'],
    [
      '<Box>\n<Other>\n<td>a</td>\n</Other>\n</Box>',
      '<aside><div data-rdx="Other">a</div></aside>'
    ],
    ['<table>\n<Box>\n<td>a</td>\n</Box>\n</table>', '<table><aside>a</aside></table>'],
    ['<Other>\n<td>a</td>\n</Other>', '<div data-rdx="Other">a</div>']
  ])('loses their tags, with a warning, if they end up in no table: %j', (source, flat) => {
    const result = render(source, {components: functions})
    expect(result.flat).toBe(flat)
    expect(result.file.messages.at(-1)?.reason).toContain('which HTML ignores in this place')
  })

  test.each([{html: 'strip'}, {disallowedElements: ['table', 'tr', 'td']}])(
    'is no table with %j',
    (options) => {
      expect(render(`<A>\n${row}\n</A>`, options).flat).toBe('<div data-rdx="A">a</div>')
    }
  )
})

test.each([
  ['a <script>b(*c*)</script>', ['1:3 removed-html']],
  ['a <style>b {$v}</style>', ['1:3 removed-html']],
  ['a <script>b()</script> *c*', []],
  ['<script>\nb(*c*)\n</script>\n\n*d*', []]
])('a script or a style that Markdown cuts short is reported: %j', (source, messages) => {
  const result = render(source, {html: 'allow', variables: {v: 1}})
  expect(result.messages).toEqual(messages)
  for (const {reason} of result.file.messages) expect(reason).toContain('on a line of its own')
})

test('a `pre` is opaque as a block, and holds Markdown in a sentence', () => {
  const options = {variables: {v: 1}}
  expect(render('<pre>*a* {$v}</pre>', options).html).toBe('<pre>*a* {$v}</pre>')
  expect(render('b <pre>*a* {$v}</pre>', options).html).toContain('<pre><em>a</em> 1</pre>')
})

test('a variable in a template is filled in', () => {
  expect(render('a <template>{$v}</template>', {html: 'allow', variables: {v: 2}}).html).toBe(
    '<p>a <template>2</template></p>'
  )
})

test('two HTML blocks in a component stay apart', () => {
  expect(render('<A>\n<img src="a">\n\n<img src="b">\n</A>').html).toContain('"a">\n<img')
})

test('an SVG title holds only text, so nothing in it can end it', () => {
  const {html} = render('<div><svg><title><a title="</title><img>">a</a></title></svg></div>')
  expect(html).toContain('<title></title>')
})

test.each(['<div>'.repeat(257), '<div>'.repeat(100_000), `<div>${'<i/>'.repeat(20_000)}`])(
  'HTML that nests too deep is refused, and shown as text (%#)',
  (source) => {
    const {html, file} = render(`${source}\n\n# end`, {errors: 'render'})
    expect(file.messages).toMatchObject([{ruleId: 'limit-exceeded', fatal: true, line: 1}])
    expect(html).toContain('&#x3C;div>')
    expect(html).toContain('<h1>end</h1>')
  }
)

test('the schema takes additions, which keep the checks of URLs', () => {
  const sanitize = {
    tagNames: ['iframe'],
    attributes: {iframe: ['src'], '*': ['style']},
    protocols: {href: ['vscode']}
  }
  const source =
    '<iframe src="https://a.test" style="a:b"></iframe><iframe src="javascript:go()"></iframe>'
  expect(render(`${source}\n\n[a](vscode:b) [c](tel:1)`, {sanitize}).flat).toBe(
    '<iframe src="https://a.test" style="a:b"></iframe><iframe></iframe>' +
      '<p><a href="vscode:b">a</a> <a href="tel:1">c</a></p>'
  )
})

test('a function can change the schema, for its processor alone', () => {
  const sanitize: Options['sanitize'] = (schema) => {
    schema.tagNames?.splice(schema.tagNames.indexOf('b'), 1)
    return {...schema, clobberPrefix: 'user-'}
  }
  const source = '<i id="a">a</i><b>b</b>'
  expect(render(source, {sanitize})).toMatchObject({
    html: '<p><i id="user-a">a</i>b</p>',
    messages: ['1:16 removed-html']
  })
  expect(render(source).html).toBe(`<p>${source}</p>`)
})

test('allowedElements and disallowedElements narrow Markdown and HTML, not components', () => {
  const source = '*a* <b>b</b> <A /> ![c](d)'
  expect(render(source, {allowedElements: ['p', 'b']})).toMatchObject({
    html: '<p>a <b>b</b> <span data-rdx="A"></span> </p>',
    messages: ['1:1 removed-html', '1:20 removed-html']
  })
  expect(render(source, {disallowedElements: ['b', 'img', 'span']}).html).toBe(
    '<p><em>a</em> b <span data-rdx="A"></span> </p>'
  )
})

test('a message carries no control character of the author’s', () => {
  const [message] = render('<div a\u001b[2J="b">').file.messages
  expect(message?.reason).toContain('a\\u001b[2j')
})

test('an element that is never closed is reported at a point, not at half a range', () => {
  const {file} = render('a <tice>b')
  expect(file.messages.map(({place}) => place)).toEqual([{line: 1, column: 3, offset: 2}])
})
