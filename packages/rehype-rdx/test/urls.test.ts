import {describe, expect, test} from 'vitest'
import {arrangements, elements, render} from './pipeline.js'

const scriptUrls = [
  'javascript:go()',
  ' JaVaScRiPt:go()',
  'java\tscr\nipt:go()',
  '\u0001javascript:go()',
  'vbscript:go',
  'data:text/html,<script>go()</script>',
  'data:image/svg+xml;base64,AA=='
]

describe.each(arrangements)('%s', (arrangement) => {
  test.each(scriptUrls)('%j is refused in destinations', (u) => {
    const source = '[a]({$u}) ![b]({$u}) [c][r]\n\n[r]: {$u}'
    const {html, messages} = render(source, {variables: {u}}, {arrangement})
    expect(html).toBe('<p><a>a</a> <img alt="b"> <a>c</a></p>')
    expect(messages).toHaveLength(3)
  })

  test.each(scriptUrls)('%j is refused in props', (u) => {
    const json = JSON.stringify({links: [{to: u, label: 'a'}, u]})
    const source = `<A HREF={$u} cta={$u} nav={${json}} />`
    const {tree, html} = render(source, {variables: {u}}, {arrangement})
    expect(elements(tree)[0]?.data?.rdx?.props).toEqual({nav: {links: [{label: 'a'}]}})
    expect(html).not.toMatch(/href|cta|go/i)
  })

  test('a scheme cannot be put together from parts', () => {
    const variables = {a: 'java', b: 'script:go()'}
    expect(render('[a]({$a}{$b})', {variables}, {arrangement}).html).toBe('<p><a>a</a></p>')
  })

  test('an embedded picture is for images, not for links', () => {
    const url = 'data:image/png;base64,AA=='
    expect(render(`![a][i] [b][l]\n\n[i]: ${url}\n[l]: ${url}`, {}, {arrangement}).html).toBe(
      `<p><img src="${url}" alt="a"> <a>b</a></p>`
    )
  })
})

test('prose in props stays', () => {
  const props = {
    title: 'JavaScript: the basics (2nd edition)',
    label: 'note: x',
    topic: 'JavaScript: the good parts',
    note: 'data: 5 rows, 2 columns',
    href: 'vscode://file/a'
  }
  const attributes = Object.entries(props).map(([name, value]) => `${name}="${value}"`)
  const {tree, messages} = render(`<A ${attributes.join(' ')} />`)
  expect(elements(tree)[0]?.data?.rdx?.props).toEqual(props)
  expect(messages).toEqual([])
})

test('the warning points at the attribute', () => {
  expect(render('<A\n  a="b"\n  href="javascript:go()"\n/>').messages).toEqual(['3:3 removed-html'])
})

test.each([
  ['sanitize', 0],
  ['escape', 0],
  ['strip', 0],
  ['allow', 2]
] as const)('html: %s leaves %i script URLs', (html, count) => {
  const result = render('[a](javascript:go) <A href="javascript:go" />', {html})
  expect(result.html.split('javascript:').length - 1).toBe(count)
})
