import {createProcessor} from 'rdx-core'
import {describe, expect, test} from 'vitest'
import {component, Rdx, render, toHtml} from '../../../test/support/svelte.js'

const html = (source, props = {}) => toHtml(Rdx, {source, ...props})
const Props = await component(`<script>let {children, ...props} = $props()</script>
  <output>{JSON.stringify(props)}{@render children?.()}</output>`)
const Text = await component(`<script>
  import {getNode} from 'rdx-svelte'
  const node = getNode()
</script><samp>{node().children[0].value}</samp>`)

/** The HTML of `<Rdx>` with the given markup inside it. */
async function withSnippets(markup, props) {
  const page = await component(`<script>
    import {Rdx} from 'rdx-svelte'
    let props = $props()
  </script><Rdx {...props}>${markup}</Rdx>`)
  return toHtml(page, props)
}

describe('source', () => {
  test('is text, with variables', () => {
    expect(html('# {$site} <b onclick="x()">&lt;</b>', {variables: {site: '<i>'}})).toBe(
      '<h1 id="i-">&lt;i> <b>&lt;</b></h1>'
    )
  })

  test('is a tree that went through JSON, in both entries', async () => {
    const text = '---\nwho: Ada\n---\n\n<Tip title="t">\n  Hi {$who}\n</Tip>\n'
    const source = JSON.parse(JSON.stringify(createProcessor().parse(text)))
    const tree = await import('rdx-svelte/tree')
    expect(html(text)).toContain('Hi Ada')
    expect(html(source)).toBe(html(text))
    expect(toHtml(tree.Rdx, {source})).toBe(html(text))
    expect(toHtml(tree.Rdx, {source: 'text'})).toContain('has no parser')
  })

  test.for([null, undefined, ''])('renders nothing for %j', (source) => {
    expect(html(source)).toBe('')
  })

  test('is held back where it is half written, while streaming', () => {
    expect(html('One <Props a="', {streaming: true, components: {Props}}).trim()).toMatch(
      /^<p>One ?<\/p>$/
    )
  })
})

describe('options', () => {
  test('`inline` drops the paragraph', () => {
    expect(html('*a* b', {inline: true})).toBe('<em>a</em> b')
  })

  test('images are lazy', () => {
    expect(html('![a](b.png)')).toBe('<p><img src="b.png" alt="a" loading="lazy"></p>')
    expect(html('![a](b.png)', {lazyImages: false})).not.toContain('loading')
  })

  test('elements can be allowed and denied', () => {
    expect(html('*a* **b**', {disallowedElements: ['em']})).toBe('<p>a <strong>b</strong></p>')
    expect(html('*a* **b**', {allowedElements: ['em']})).toBe('<em>a</em> b')
  })

  test('plugins run, and an option that is a function is no snippet', () => {
    const remarkPlugins = [() => (tree) => void tree.children.reverse()]
    const rehypePlugins = [() => (tree) => void tree.children.push({type: 'raw', value: '<hr>'})]
    const props = {remarkPlugins, rehypePlugins, math: ({value}) => `<var>${value}</var>`}
    expect(html('{$a}\n\n$x$', {...props, variables: () => ({a: 1})})).toMatch(
      /^<p>.*<var>x<\/var>.*<\/p>\n<p>1<\/p><hr>$/
    )
  })

  test('variables may hold a cycle', () => {
    const entry = {title: 'Tides', related: []}
    entry.related.push(entry)
    expect(html('{$entry.title}', {variables: {entry}})).toBe('<p>Tides</p>')
  })

  test('a server shows `fallback` while a step is asynchronous', async () => {
    const props = {source: 'a', remarkPlugins: [() => async () => {}]}
    expect(await withSnippets('{#snippet fallback()}Wait{/snippet}', props)).toBe('Wait')
  })

  test('a wrong prop throws, with its name', () => {
    expect(() => html('a', {disalowedElements: []})).toThrow(/disalowedElements/)
    expect(() => html('a', {onparsed() {}})).toThrow(/onparsed/)
    expect(() => html('a', {variables: 'a'})).toThrow(/variables/)
  })
})

describe('overrides', () => {
  test('a component gets typed props, defaults and its content', () => {
    const schema = {
      components: {Props: {props: {n: {type: 'number'}, on: {type: 'boolean', default: true}}}}
    }
    expect(html('<Props n={2}>\n  *a*\n</Props>', {components: {Props}, schema})).toBe(
      '<output>{"n":2,"on":true}<p><em>a</em></p></output>'
    )
  })

  test('an element, an HTML tag and a custom tag get attributes by their HTML names', () => {
    const components = {a: Props, input: Props, 'my-tag': Props}
    const source =
      '[a](/b) <input type="checkbox" checked> <my-tag class="c d" data-e-f="g"></my-tag>'
    expect(html(source, {components, html: 'allow'})).toBe(
      '<p><output>{"href":"/b"}a</output> <output>{"type":"checkbox","checked":true}</output> ' +
        '<output>{"class":"c d","data-e-f":"g"}</output></p>'
    )
  })

  test('a value may be a tag name', () => {
    const components = {Badge: 'mark', em: 'strong', strong: 'em'}
    expect(html('A <Badge title="t">b</Badge> *c* **d**', {components})).toBe(
      '<p>A <mark title="t">b</mark> <strong>c</strong> <em>d</em></p>'
    )
  })

  test('a snippet wins over a component, and that over the standard one', async () => {
    const source = '<Tip title="t">\n  a\n</Tip>'
    const snippet = '{#snippet Tip({title, children})}<i>{title}</i>{@render children()}{/snippet}'
    expect(html(source)).toContain('rdx-tip')
    expect(html(source, {components: {Tip: Props}})).toMatch(/^<output>/)
    expect(await withSnippets(snippet, {source, components: {Tip: Props}})).toBe('<i>t</i><p>a</p>')
  })

  test('`code` is a snippet or an option, and a snippet gets the node', async () => {
    const snippet = '{#snippet code(_, node)}<kbd>{node.children[0].value}</kbd>{/snippet}'
    expect(await withSnippets(snippet, {source: '`a`'})).toBe('<p><kbd>a</kbd></p>')
    expect(html('```js title="t"\na\n```', {code: false})).toMatch(/^<pre>/)
  })

  test('`snippets` takes any name', async () => {
    const page = await component(`<script>import {Rdx} from 'rdx-svelte'</script>
      {#snippet tag({children})}<u>{@render children()}</u>{/snippet}
      <Rdx source="a <my-tag>b</my-tag>" sanitize={{tagNames: ['my-tag']}} snippets={{'my-tag': tag}} />`)
    expect(toHtml(page)).toBe('<p>a <u>b</u></p>')
  })

  test('`getNode` gives a component its verbatim body', () => {
    expect(html('<Text>\n*a*,b\n</Text>', {components: {Text}, verbatim: ['Text']})).toMatch(
      /^<samp>\*a\*,b\n?<\/samp>$/
    )
    expect(() => render(Text).body).toThrow(/a component that a document renders/)
  })

  test('an author passes no handler, HTML or name that a framework keeps', () => {
    const names = [
      'onclick',
      'onClick',
      'children',
      'ref',
      'key',
      'innerHTML',
      'dangerouslySetInnerHTML'
    ]
    const source = `<Props ok="1" ${names.map((name) => `${name}="x"`).join(' ')} />`
    expect(html(source, {components: {Props}})).toBe('<output>{"ok":"1"}</output>')
  })

  test('a name that every object has is no override', () => {
    expect(html('a <constructor>b</constructor>', {html: 'allow', components: {}})).toBe(
      '<p>a <constructor>b</constructor></p>'
    )
  })

  test("an override of `a` leaves SVG's alone", () => {
    const source = '<svg><a href="/a"></a></svg>'
    expect(html(source, {html: 'allow', components: {a: Props}})).toContain(source)
  })
})

describe('elements', () => {
  test.for([
    '<details open=""><summary>a</summary></details>',
    '<p><input disabled="" value="0"><br><a download="" draggable="false">a</a></p>',
    '<p><svg viewBox="0 0 1 1"><clipPath></clipPath><use xlink:href="#a" stroke-width="2"></use></svg></p>',
    '<p><math display="block"><mi mathvariant="normal">x</mi></math></p>',
    '<pre>  a\n\n b </pre>'
  ])('%s stays as it is', (source) => {
    expect(html(source, {html: 'allow', preset: 'minimal'})).toBe(source)
  })

  test('raw text has no hydration comment in it', () => {
    const source = '<style>a > b {}</style>\n\n<textarea>a</textarea>'
    const {body} = render(Rdx, {props: {source, html: 'allow'}})
    expect(body).toContain('<style>a > b {}</style>')
    expect(body).toContain('<textarea>a</textarea>')
  })

  test('a tag that Svelte refuses leaves its content', () => {
    expect(html('<div><o:p>a</o:p></div>', {html: 'allow'})).toBe('<div>a</div>')
  })
})
