import {h} from 'hastscript'
import type {Component} from 'rehype-rdx'
import {describe, expect, test, vi} from 'vitest'
import {arrangements, elements, processor, render} from './pipeline.js'

describe.each(arrangements)('%s', (arrangement) => {
  test('an unmapped component keeps its name, and its typed props as JSON', () => {
    const source = '<Chart maxItems={2} live data={{"a": [1]}} by={$who}>\nA <Dot />.\n</Chart>'
    const {flat, tree} = render(source, {variables: {who: {name: 'Ada'}}}, {arrangement})

    expect(flat).toBe(
      '<div data-rdx="Chart" data-rdx-max-items="2" data-rdx-live="true" ' +
        'data-rdx-data="{&#x22;a&#x22;:[1]}" data-rdx-by="{&#x22;name&#x22;:&#x22;Ada&#x22;}">' +
        '<p>A <span data-rdx="Dot"></span>.</p></div>'
    )
    expect(elements(tree).flatMap(({data}) => data?.rdx ?? [])).toStrictEqual([
      {
        name: 'Chart',
        props: {maxItems: 2, live: true, data: {a: [1]}, by: {name: 'Ada'}},
        inline: false
      },
      {name: 'Dot', props: {}, inline: true}
    ])
  })

  test('a function gets props, rendered children and a context', () => {
    const Box = vi.fn<Component>(({tone}, children) => h('aside', {class: tone}, children))
    const options = {components: {Box}, variables: {v: 2}}
    const {html, file} = render('\n<Box tone="calm">v{$v}</Box>', options, {arrangement})

    expect(html).toBe('<aside class="calm">v2</aside>')
    expect(Box.mock.calls[0]?.[2]).toMatchObject({name: 'Box', inline: false, file})
    expect(Box.mock.calls[0]?.[2].element.position?.start.line).toBe(2)
  })

  test('a component mapped to a tag gets no attribute of the author’s choosing', () => {
    const options = {components: {Box: 'aside'}}
    expect(render('<Box onclick="go()" />', options, {arrangement}).html).toBe(
      '<aside data-rdx="Box" data-rdx-onclick="go()"></aside>'
    )
  })
})

test('a verbatim body is in the context', () => {
  const Diagram: Component = (_, __, {body}) => h('pre', body?.trim())
  const {html} = render('<Diagram>\n  a <b> {$c}\n</Diagram>', {components: {Diagram}})
  expect(html).toBe('<pre>a &#x3C;b> {$c}</pre>')
})

test('a parent sees its child components, through wrappers but not through each other', () => {
  const Tabs: Component = (_, __, {childComponents}) =>
    childComponents.map(({name, props, nodes}) =>
      h('section', {title: `${name} ${props.n}`}, nodes)
    )
  const Tab: Component = (_, children) => children
  const source = '<Tabs>\n<Tab n={1}>a <Dot /></Tab>\n<div>\n<Tab n={2}>b</Tab>\n</div>\n</Tabs>'

  expect(render(source, {components: {Tabs, Tab, Dot: () => '.'}}).html).toBe(
    '<section title="Tab 1">a .</section><section title="Tab 2">b</section>'
  )
})

test.each([
  [null, ''],
  ['<b>', '&#x3C;b>'],
  [h(null, h('i'), 'x'), '<i></i>x'],
  [[h('i'), h('b')], '<i></i><b></b>'],
  [h('button', {onClick: 'go()'}), '<button onclick="go()"></button>']
])('result %# is used as it is', (result, html) => {
  expect(render('<A />', {components: {A: () => result}}).html).toBe(html)
})

test('async components keep their order, and their parents wait for them', async () => {
  const Slow: Component = ({ms}) => new Promise((done) => setTimeout(done, ms, `${ms}ms`))
  const List: Component = (_, __, {childComponents}) => childComponents.flatMap(({nodes}) => nodes)
  const source = '<List>\n<Slow ms={20} />\n<Slow ms={1} />\n</List>'
  expect(String(await processor({components: {Slow, List}}).process(source))).toBe('20ms1ms')
})

test('a lowercase key overrides Markdown and cleaned HTML, but not what components give', () => {
  const a: Component = (props, children) => h('a', {...props, rel: 'me'}, children)
  const components = {a, em: 'i', div: 'main', A: () => h('a')}
  const source = '[x](/x) <a href="/y" onclick="go()">*y*</a> <A />\n\n<B />'

  expect(render(source, {components}).flat).toBe(
    '<p><a href="/x" rel="me">x</a> <a href="/y" rel="me"><i>y</i></a> <a></a></p>' +
      '<div data-rdx="B"></div>'
  )
})

test('a component can warn at its place', () => {
  const Old: Component = (_, children, {warn}) => warn('Use New', 'old') && children
  expect(render('a <Old>b</Old>', {components: {Old}}).messages).toEqual(['1:3 old'])
})

test('the last of two attributes counts, and props may be named like the markers', () => {
  const {tree} = render('<A x={$gone} x={2} error="e" variable="v" />')
  expect(elements(tree)[0]?.data?.rdx?.props).toEqual({x: 2, error: 'e', variable: 'v'})
})

test('props reach no prototype', () => {
  const source = '<A __proto__={{"admin": true}} b={{"c": {"__proto__": {"admin": true}}}} />'
  const {tree, messages} = render(source)
  const props = elements(tree)[0]?.data?.rdx?.props

  expect(JSON.stringify(props)).toBe('{"b":{"c":{}}}')
  expect(Object.getPrototypeOf(props)).toBe(Object.prototype)
  expect(messages).toEqual(['1:4 removed-html', '1:32 removed-html'])
})

test('only own keys of `components` count', () => {
  expect(render('<constructor>a</constructor>', {html: 'allow'}).html).toBe(
    '<p><constructor>a</constructor></p>'
  )
})
