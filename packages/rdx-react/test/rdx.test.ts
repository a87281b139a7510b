import {text} from 'node:stream/consumers'
import {createProcessor, renderSync} from 'rdx-core'
import {Rdx} from 'rdx-react'
import {Rdx as TreeRdx} from 'rdx-react/tree'
import {Children, createElement as h, memo, use, useId} from 'react'
import {renderToStaticMarkup, renderToString} from 'react-dom/server'
import {prerenderToNodeStream} from 'react-dom/static'
import {describe, expect, test} from 'vitest'

const html = (source, props = {}, component = Rdx) =>
  renderToStaticMarkup(h(component, {source, ...props}))
const later = async (source, props) =>
  text((await prerenderToNodeStream(h(Rdx, {source, ...props}))).prelude)
const Show = (props) => JSON.stringify(props).replaceAll('"', '')
const Boom = () => {
  throw new Error('no data')
}

describe('components', () => {
  test('may hold the rows and cells of HTML', () => {
    const Table = ({children}) => h('table', null, h('tbody', null, children))
    const Row = ({children}) => h('tr', null, children)
    const source = '<Table>\n<tr><th>a</th></tr>\n<Row><td>b</td> <td>c</td></Row>\n</Table>'
    expect(html(source, {components: {Table, Row}})).toBe(
      '<table><tbody><tr><th>a</th></tr><tr><td>b</td><td>c</td></tr></tbody></table>'
    )
  })

  test('get typed props, variables and the defaults of the schema', () => {
    const schema = {components: {Show: {props: {tone: {type: 'string', default: 'calm'}}}}}
    const props = {components: {Show}, schema, variables: {ports: ['Cork']}}
    expect(html('<Show n={2} list={$ports} node>hi</Show>', props)).toBe(
      '{n:2,list:[Cork],node:true,tone:calm,children:hi}'
    )
  })

  test.for([
    'dangerouslySetInnerHTML={{"__html": "x"}}',
    'ref="r"',
    'key="k"',
    'children="c"',
    'onClick="x"',
    'onclick="x"'
  ])('never get %s from an author', (attribute) => {
    expect(html(`<Show ${attribute} />`, {components: {Show}})).toBe('{}')
  })

  test('win over the standard ones, and the rest are as in HTML', () => {
    const source = '<Tip>a</Tip>\n<Other n={1}>b</Other>'
    expect(html('<Note>a</Note>', {components: {Note: 'aside'}})).toBe('<aside>a</aside>')
    expect(html(source, {components: {Other: undefined}})).toBe(renderSync(source).html)
  })

  test('can read the props of their children, and without `catchErrors` the types', () => {
    const List = ({children}) =>
      Children.map(children, ({type, props}) => `${props.label} ${type === Show};`)
    const source = '<List>\n<Show label="a" />\n\n<Show label="b" />\n</List>'
    expect(html(source, {components: {List, Show}})).toBe('a false;b false;')
    expect(html(source, {components: {List, Show}, catchErrors: false})).toBe('a true;b true;')
  })

  test('can use hooks, and suspend', async () => {
    const height = new Promise((resolve) => setImmediate(resolve, 6))
    const Tide = () => h('b', {id: useId()}, use(height))
    expect(await later('<Tide />', {components: {Tide}})).toMatch(/<b id=".+">6<\/b>/)
  })
})

describe('elements', () => {
  test('are overridden whether Markdown or HTML made them', () => {
    expect(html('*a* <em>b</em>', {components: {em: Show, p: 'div'}})).toBe(
      '<div>{children:a} {children:b}</div>'
    )
  })

  test('are allowed and denied', () => {
    expect(html('*a* **b**', {allowedElements: ['em']})).toBe('<em>a</em> b')
    expect(html('*a* <b>b</b>', {disallowedElements: ['b']})).toBe('<p><em>a</em> b</p>')
  })

  test('a custom tag is allowed by a component for it, or by `sanitize`', () => {
    const source = '<tide-gauge port="Cork" title="t">a</tide-gauge>'
    const components = {'tide-gauge': Show}
    const sanitize = {attributes: {'tide-gauge': ['port']}}
    const inline = (props) => html(source, {inline: true, ...props})
    expect(inline({})).toBe('a')
    expect(inline({components})).toBe('{title:t,children:a}')
    expect(inline({components, sanitize})).toBe('{port:Cork,title:t,children:a}')
    expect(inline({components, disallowedElements: ['tide-gauge']})).toBe('a')
    expect(inline({sanitize: {tagNames: ['tide-gauge']}})).toContain('<tide-gauge')
  })

  test('a component for `iframe` does not let an author write one', () => {
    expect(html('<iframe src="/a"></iframe>', {components: {iframe: Show}})).toBe('')
  })

  test('a block of code keeps an empty first line', () => {
    expect(html('```\n\na\n```')).toBe('<pre><code>\na\n</code></pre>')
  })

  test('images are lazy', () => {
    expect(html('![a](a.png)', {inline: true})).toBe('<img src="a.png" alt="a" loading="lazy"/>')
    expect(html('![a](a.png)', {lazyImages: false})).not.toContain('lazy')
  })
})

describe('source', () => {
  const source = '---\ntitle: Tides\n---\n# {$title} {$year}\n\n<b>a</b> <Show n={1} /> {$ b'
  const props = {components: {Show}, variables: {year: 1921}}

  test.for([Rdx, TreeRdx])('may be a tree that was sent as JSON, which stays as it is', (Entry) => {
    const json = JSON.stringify(createProcessor().parse(source))
    const tree = JSON.parse(json)
    expect(html(tree, props, Entry)).toBe(html(source, props))
    expect(JSON.stringify(tree)).toBe(json)
  })

  test.for([null, undefined, ''])('may be %j', (empty) => {
    expect(html(empty)).toBe('')
  })

  test.for([3, {}, {type: 'root', children: [{type: 'rdxFlowComponent'}]}])(
    'shows a fault for %j',
    (wrong) => {
      expect(html(wrong)).toContain('data-rdx-error="render-error"')
    }
  )

  test('cannot be text in the entry that has no parser', () => {
    expect(html('# a', {}, TreeRdx)).toMatch(/has no parser.*# a$/)
  })

  test('holds back what is half written while it streams', () => {
    const props = {components: {Box: 'aside'}, streaming: true}
    expect(html('<Box>\n\nso far <Sho', props)).toMatch(/^<aside><p>so far ?<\/p><\/aside>$/)
  })
})

describe('plugins', () => {
  const remarkFirst = () => (tree) => void tree.children.splice(1)
  const rehypeRule = () => (tree) => void tree.children.push({type: 'raw', value: '<hr>'})

  test('change the trees', () => {
    const props = {remarkPlugins: [remarkFirst], rehypePlugins: [rehypeRule]}
    expect(html('a\n\nb', props)).toBe('<p>a</p><hr/>')
  })

  test('may be asynchronous', async () => {
    const props = {remarkPlugins: [() => async (tree) => remarkFirst()(tree)], fallback: 'wait'}
    expect(html('a\n\nb', props)).toBe('wait')
    expect(await later('a\n\nb', props)).toBe('<!--$--><p>a</p><!--/$-->')
  })

  test('are set up once for equal props, whatever the variables', () => {
    let count = 0
    const counted = () => void count++
    const results = [1, 2].map((n) => html('{$n}', {remarkPlugins: [counted], variables: {n}}))
    expect([results, count]).toEqual([['<p>1</p>', '<p>2</p>'], 1])
  })

  test.for([
    [true, ['a', 'b']],
    [false, ['a', 'a', 'b']]
  ])('with `cache` %j, a highlighter is asked for %j', ([cache, expected]) => {
    const asked = []
    const highlight = ({value}) => {
      asked.push(value)
      return {type: 'element', tagName: 'i', properties: {}, children: [{type: 'text', value}]}
    }
    const first = html('```js\na\n```', {highlight, cache})
    expect(html('```js\na\n```\n```js\nb\n```', {highlight, cache})).toContain(first)
    expect(asked).toEqual(expected)
  })

  test('that throw leave the fault and the text', () => {
    expect(html('a <b', {rehypePlugins: [() => Boom]})).toBe(
      '<span data-rdx-error="render-error">Cannot render the document: no data</span> a &lt;b'
    )
  })
})

describe('faults', () => {
  const errorComponent = ({ruleId, source = '', inline}) => `[${ruleId} ${inline} ${source}]`

  test('of syntax go to the error component, with their text', () => {
    expect(html('a {$1} b\n\n</Box>', {errorComponent})).toBe(
      '<p>a [invalid-variable true {$1}] b</p>\n[unexpected-closing-tag false &lt;/Box&gt;]'
    )
  })

  test('a component that fails its schema is not called', () => {
    const schema = {components: {Boom: {props: {n: {type: 'number'}}}}}
    expect(html('<Boom n="x">a</Boom>', {schema, components: {Boom}, errorComponent})).toBe(
      '[prop-type false ]<div>a</div>'
    )
  })

  test('a component or an override that throws leaves its content', () => {
    expect(html('a <Boom>b</Boom> *c*', {components: {Boom, em: Boom}, errorComponent})).toBe(
      '<p>a [component-error true ]b [component-error true ]c</p>'
    )
  })

  test.for([memo(Boom), () => h(Boom), ({title}) => h('h2', null, title)])(
    'a throw further down is left for the browser to show',
    (Card) => {
      const source = 'a\n\n<Card title={{"a": 1}} />\n\nb'
      expect(renderToString(h(Rdx, {source, components: {Card}}))).toMatch(/^<p>a<.*<p>b<\/p>$/s)
    }
  )

  test('an error component that throws is replaced by the default', () => {
    expect(html('{$1}', {errorComponent: Boom})).toContain('Cannot render `&lt;errorComponent&gt;`')
    expect(html('<Boom />', {components: {Boom}, errorComponent: Boom})).toContain('errorComponent')
  })

  test('a prop that is named `error` is none', () => {
    expect(html('<Other error="x" />', {errorComponent})).toContain('data-rdx="Other"')
  })

  test('go to the app without `catchErrors`', () => {
    expect(() => html('<Boom />', {components: {Boom}, catchErrors: false})).toThrow('no data')
  })

  test('a wrong prop throws, since it is not the fault of an author', () => {
    expect(() => html('a', {disalowedElements: []})).toThrow('`disalowedElements`')
    expect(() => html('a', {variables: 'a'})).toThrow('`variables`')
  })
})
