import {h} from 'hastscript'
import {createProcessor, render, renderSync} from 'rdx-core'
import {expect, test, vi} from 'vitest'

const framed = (name) => ({layout: (_, children) => h(name, children)})
const config = {
  root: '/home/blog/site',
  blueprints: {default: framed('main'), blog: framed('article'), api: framed('section')}
}

test.for([
  ['a.rdx', '', '<main>'],
  ['blog/a.rdx', '', '<article>'],
  ['blog/2026/a.rdx', '', '<article>'],
  ['blog/api/a.rdx', '', '<section>'],
  ['api/../blog.rdx', '', '<main>'],
  ['blog/a.rdx', 'blueprint: api', '<section>'],
  ['blog/a.rdx', 'blueprint: false', '<p>']
])('%s with %j gets %s', ([path, matter, start]) => {
  const {html} = renderSync({cwd: config.root, path, value: `---\n${matter}\n---\nText.`}, config)
  expect(html.slice(0, start.length)).toBe(start)
})

test('text with no path, and a saved tree, get one too', () => {
  expect(renderSync('Text.', config).html).toBe('<main><p>Text.</p></main>')
  const tree = JSON.parse(
    JSON.stringify(createProcessor().parse('---\nblueprint: api\n---\nText.'))
  )
  expect(renderSync(tree, config).html).toBe('<section><p>Text.</p></section>')
})

test.for([
  ['blg', config, /2:1: Unknown blueprint `blg`, expected `default`, `blog` or `api`/],
  ['constructor', config, /Unknown blueprint `constructor`/],
  ['[a]', config, /Unknown blueprint `\["a"]`/],
  ['blog', {}, /the config has none/]
])('the name %s is an error that lists the known ones', ([name, config, message]) => {
  expect(() => renderSync(`---\nblueprint: ${name}\n---`, config)).toThrow(message)
})

test('a layout gets the metadata and the contents, and may be asynchronous', async () => {
  const layout = async ({metadata, toc}, children) => [
    h('h1', metadata.title),
    h('nav', toc[0].text),
    ...children
  ]
  const {html, toc} = await render('---\ntitle: <T>\n---\n## A', {blueprints: {default: {layout}}})
  expect(html).toBe('<h1>&#x3C;T></h1><nav>A</nav><h2 id="a">A</h2>')
  expect(toc).toHaveLength(1)
})

test('its components, elements and plugins are its pages’ alone, and come after the global ones', () => {
  const append = (value) => () => (tree) => {
    tree.children.push({type: 'text', value})
  }
  function withoutHeadings() {
    this.data('micromarkExtensions', [{disable: {null: ['headingAtx']}}])
  }
  const config = {
    components: {A: 'b', B: 'i'},
    rehypePlugins: [append('global')],
    blueprints: {
      own: {
        components: {A: 'u', em: 'cite'},
        remarkPlugins: [withoutHeadings],
        rehypePlugins: [append(' own')]
      }
    }
  }
  const text = '# *a* <A /><B />'

  expect(renderSync(`---\nblueprint: own\n---\n${text}`, config).html).toBe(
    '<p># <cite>a</cite> <u data-rdx="A"></u><i data-rdx="B"></i></p>global own'
  )
  expect(renderSync(text, config).html).toBe(
    '<h1 id="a"><em>a</em> <b data-rdx="A"></b><i data-rdx="B"></i></h1>global'
  )
})

test('a layout that is a module is an error on its own pages only', () => {
  const config = {blueprints: {blog: './layouts/Blog.svelte', api: {layout: 'api.tsx'}}}

  expect(renderSync('Text.', config).html).toBe('<p>Text.</p>')
  expect(() => renderSync('---\nblueprint: blog\n---', config)).toThrow(
    /2:1: Cannot render the blueprint `blog` here, since `Blog.svelte` is a Svelte component; .* vite-plugin-rdx/
  )
  expect(() => renderSync({path: 'api/a.rdx', value: 'Text.'}, config)).toThrow(
    /`api.tsx` is a React component; make its `layout` a function, or use next-rdx/
  )
})

test.for([
  ['./a.vue', 'blueprints.a`: expected an object, or the path of a `.tsx`'],
  [{layout: './a'}, 'blueprints.a.layout`: expected a function, or the path of a `.tsx`']
])('the blueprint %j is refused', ([a, message]) => {
  expect(() => createProcessor({blueprints: {a}})).toThrow(message)
})

test('the frontmatter is read once, though it is needed to choose the blueprint', () => {
  const frontmatter = vi.fn(() => ({blueprint: 'api'}))
  const {html} = renderSync('---\nblueprint: api\n---\nText.', {...config, frontmatter})
  expect(html).toBe('<section><p>Text.</p></section>')
  expect(frontmatter).toHaveBeenCalledTimes(1)
})
