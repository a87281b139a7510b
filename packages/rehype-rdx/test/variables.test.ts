import rehypeRdx, {type Component} from 'rehype-rdx'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, test, vi} from 'vitest'
import {arrangements, elements, processor, render} from './pipeline.js'

describe.each(arrangements)('%s', (arrangement) => {
  const run = (source: string, variables = {}) => render(source, {variables}, {arrangement})

  test('frontmatter keys are variables, and the host owns its names whole', () => {
    const source = '---\na: 1\nuser: {role: admin}\n---\n{$a} {$frontmatter.user.role} {$user.role}'
    const {html, messages} = run(source, {user: {}})
    expect(html).toBe('<p>1 admin {$user.role}</p>')
    expect(messages).toEqual(['5:31 undefined-variable'])
  })

  test.each([
    [0, '0'],
    [false, 'false'],
    [null, ''],
    [['a', 2], 'a, 2'],
    [{k: 1}, '{"k":1}'],
    [10n, '10'],
    [new Date(0), '1970-01-01T00:00:00.000Z'],
    ['<b>*x*</b> {$v}', '&#x3C;b>*x*&#x3C;/b> {$v}']
  ])('value %# is text', (v, text) => {
    expect(run('({$v})', {v}).html).toBe(`<p>(${text})</p>`)
  })

  test('nothing inherited is read, and no function is shown', () => {
    const source = '{$constructor} {$__proto__} {$s.length} {$list.map} {$f} {$f.name}'
    const {html, messages} = run(source, {s: 'a', list: [], f() {}})
    expect(html).toBe(`<p>${source}</p>`)
    expect(messages).toHaveLength(6)
  })

  test('destinations are filled in once, and encoded', () => {
    const source = '[a]({$u}/x) ![b]({$u}) [c][r] [d](/\\{$u})\n\n[r]: {$u}#r'
    expect(run(source, {u: '/é {$u}'}).html).toBe(
      '<p><a href="/%C3%A9%20%7B$u%7D/x">a</a> <img src="/%C3%A9%20%7B$u%7D" alt="b"> ' +
        '<a href="/%C3%A9%20%7B$u%7D#r">c</a> <a href="/%7B%24u%7D">d</a></p>'
    )
  })

  test('a fence has variables only when it asks', () => {
    const source = '```sh variables\n{$v}\n```\n\n```sh title="no variables"\n{$v}\n```'
    expect(run(source, {v: 2}).flat).toBe(
      '<pre><code class="language-sh">2</code></pre><pre><code class="language-sh">{$v}</code></pre>'
    )
  })

  test('no space comes between HTML and a variable that touch', () => {
    expect(run('<div>v{$v}{$v}.\n{$v}</div>', {v: 2}).html).toBe('<div>v22.\n2</div>')
  })
})

test('an undefined variable gives no prop, and a warning at the attribute', () => {
  const {html, messages, tree} = render('<A b="c" open={$gone} />')
  expect(html).toContain('data-rdx-open="{$gone}"')
  expect(elements(tree)[0]?.data?.rdx?.props).toEqual({b: 'c'})
  expect(messages).toEqual(['1:10 undefined-variable'])
})

test('a function gives the variables of each file, and is asked once', () => {
  const variables = vi.fn((file) => ({name: file.stem}))
  const file = processor({variables}).processSync({path: 'a.rdx', value: '{$name}{$name}'})
  expect(String(file)).toBe('<p>aa</p>')
  expect(variables).toHaveBeenCalledTimes(1)
})

test('a component gets a copy of a value, without its cycles', () => {
  const site: Record<string, unknown> = {tags: ['a']}
  site.self = site
  const A: Component = (props) => props.site.tags.push('b') && JSON.stringify(props)

  expect(render('<A site={$site} />', {components: {A}, variables: {site}}).html).toBe(
    '{"site":{"tags":["a","b"]}}'
  )
  expect(site.tags).toEqual(['a'])
})

test('neither mdast nor hast is spoiled for a run with other variables', () => {
  const source = '{$v} [a]({$v}) <b><A b={$v} /></b>\n\n```sh variables\n{$v}\n```'
  const front = unified().use(remarkRdx).use(remarkRehype, {allowDangerousHtml: true})
  const mdast = front.parse(source)
  const hast = front.runSync(mdast)
  const before = JSON.stringify([mdast, hast])

  for (const v of ['one', 'two']) {
    const whole = processor({variables: {v}})
    const back = unified().use(rehypeRdx, {variables: {v}})
    for (const tree of [whole.runSync(mdast), back.runSync(hast)]) {
      expect(whole.stringify(tree).split(v)).toHaveLength(5)
    }
  }
  expect(JSON.stringify([mdast, hast])).toBe(before)
})
