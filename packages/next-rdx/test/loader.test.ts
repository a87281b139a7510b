import {symlinkSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import {createElement} from 'react'
import {renderToStaticMarkup} from 'react-dom/server'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'
import loader from '../dist/next-rdx-loader.js'

/** Runs the loader as a bundler would, and loads the module that it wrote. */
async function load(source, files = {}, options = {}) {
  const cwd = folderWith({'.git/HEAD': '', 'package.json': '{"type": "module"}', ...files})
  symlinkSync(join(import.meta.dirname, '../node_modules'), join(cwd, 'node_modules'), 'junction')
  const seen = {warnings: '', dependencies: [], missing: []}
  const context = {
    resourcePath: join(cwd, 'app/page.rdx'),
    rootContext: cwd,
    // Node cannot import a stylesheet.
    getOptions: () => ({assets: false, ...options}),
    addDependency: (path) => seen.dependencies.push(path),
    addMissingDependency: (path) => seen.missing.push(path),
    emitWarning: ({message}) => Object.assign(seen, {warnings: message})
  }

  const code = await loader.call(context, Buffer.from(source)).catch((error) => {
    throw Object.assign(error, {watched: seen.dependencies})
  })
  writeFiles(cwd, {'app/page.js': code})
  const module = createRequire(import.meta.url)(join(cwd, 'app/page.js'))
  const html = (components?) => renderToStaticMarkup(createElement(module.default, {components}))
  return {...seen, cwd, module, html}
}

/** The props that `<A>` gets. */
async function propsOf(source, files?) {
  const {html, warnings} = await load(source, files)
  let props: unknown
  html({
    A(given) {
      props = given
    },
    B: 'b'
  })
  return {props, warnings}
}

describe('a module', () => {
  test('exports the same names with no frontmatter', async () => {
    const {module, html, warnings} = await load('')
    expect(Object.keys(module).filter((name) => name !== '__esModule')).toEqual([
      'default',
      'generateMetadata',
      'metadata',
      'toc'
    ])
    expect([module.metadata, module.generateMetadata(), module.toc]).toEqual([{}, {}, []])
    expect([html(), warnings]).toEqual(['', ''])
  })

  test('has all of the frontmatter as data', async () => {
    const {module} = await load('---\n__proto__: {a: 1}\nicons: true\n---')
    expect(Object.entries(module.metadata)).toEqual([
      ['__proto__', {a: 1}],
      ['icons', true]
    ])
  })

  test.each([
    ['title: 1984\ndescription: A year', {title: '1984', description: 'A year'}],
    ['title: {a: 1}\ndescription:\nauthors: [{}]\nicons: /a.png\nother: {a: b}', {}],
    ['author: A\nkeywords: b', {authors: [{name: 'A'}], keywords: ['b']}],
    ['robots: [noindex, nofollow]', {robots: 'noindex, nofollow'}],
    ['canonical: /a', {alternates: {canonical: '/a'}}],
    ['og:image: https://example.com/a.png', {openGraph: {images: ['https://example.com/a.png']}}],
    ['canonical: "javascript:a"\nog:image: "http://"', {}]
  ])('gives Next the page metadata in %j', async (matter, expected) => {
    const {module} = await load(`---\n${matter}\n---`)
    expect(module.generateMetadata()).toEqual(expected)
  })
})

describe('components', () => {
  const site = {'rdx-components.js': "export const components = {A: 'i', B: 'b', p: 'div'}"}

  test("come from the site's file, and then from the prop", async () => {
    const {html} = await load('x <A>a</A> <B>b</B>', site)
    expect(html()).toBe('<div>x <i>a</i> <b>b</b></div>')
    expect(html({A: 'u', B: undefined})).toBe('<div>x <u>a</u> <b>b</b></div>')
  })

  test('are looked for in src/ first', async () => {
    const inSource = {'src/rdx-components.js': "export const components = {A: 'u'}"}
    expect((await load('<A />', {...site, ...inSource})).html()).toBe('<u></u>')
  })

  test('that nobody provides are each named, with their place', async () => {
    const {html} = await load('<A>\n  x <C />\n</A>\n\n<Object />', site)
    expect(html).toThrow(
      /^app\/page\.rdx:2:5: error: .*`<C>`.* in rdx-components\.js.*\napp\/page\.rdx:5:1: .*`<Object>`/
    )
  })

  test('need to be exported by their name', async () => {
    const {html} = await load('a', {'rdx-components.js': 'export default {}'})
    expect(html).toThrow('Expected rdx-components.js to `export const components = {…}`')
  })

  test('that the config renders need no provider', async () => {
    const {html} = await load(
      '<A>a</A>',
      {'a.json': '{"components": {"A": "div"}}'},
      {config: 'a.json'}
    )
    expect(html()).toBe('<div data-rdx="A">a</div>')
  })

  test('get their blocks as children, with no white space between', async () => {
    const {props} = await propsOf('<A>\n  <B n={1} />\n\n  a\n\n  b\n</A>')
    expect(props.children.map(({type}) => type)).toEqual(['b', 'p', 'p'])
  })

  test('keep the spaces between words', async () => {
    const {html} = await load('<A>*a* <B>b</B>\n*c*</A>', site)
    expect(html()).toBe('<i><em>a</em> <b>b</b>\n<em>c</em></i>')
  })

  test('get verbatim text as their children', async () => {
    const config = {'rdx.config.json': '{"verbatim": ["A"]}'}
    const {props} = await propsOf('<A>\n  a <b> {$c}\n    d\n</A>', config)
    expect(props.children.trimEnd()).toBe('a <b> {$c}\n  d')
  })
})

describe('HTML that a browser would mend', () => {
  const config = {
    'rdx.config.js': `export default {components: {
      Box: (_, children) => ({type: 'element', tagName: 'div', properties: {}, children}),
      Lead: (_, children) => ({type: 'element', tagName: 'p', properties: {}, children}),
      Code: () => ({type: 'raw', value: '<pre>\\n\\n<b>a</b></pre>'})
    }}`
  }

  test.each([
    ['a <Box>b</Box>', '<p>a </p><div>b</div><p></p>'],
    ['a <A><Box>b</Box></A>', '<div>a <i><div>b</div></i></div>'],
    ['<Lead>\n<A>b</A>\n</Lead>', '<div><i>b</i></div>'],
    ['a <A><svg><path/></svg></A>', '<p>a <i><svg><path></path></svg></i></p>'],
    ['<Code />', '<pre><span>\n</span><b>a</b></pre>'],
    ['<table><colgroup> <col> </colgroup> </table>', '<table><colgroup><col/></colgroup></table>']
  ])('is mended first: %j', async (source, expected) => {
    expect((await load(source, config)).html({A: 'i'})).toBe(expected)
  })
})

describe('an author', () => {
  test.each(['children', 'dangerouslySetInnerHTML', 'key', 'ref', 'onClick', 'onPick', 'onclick'])(
    'cannot pass `%s`',
    async (name) => {
      const {props, warnings} = await propsOf(`\n<A ${name}="x" online />`)
      expect(props).toEqual({online: true})
      expect(warnings).toContain(`page.rdx:2:1: warning: Removed \`${name}\` from \`<A>\``)
    }
  )

  test('cannot put HTML in an object, but can put `key` and `children` there', async () => {
    const {props} = await propsOf(
      '<A items={{[{"key": 1, "children": [], "dangerouslySetInnerHTML": {"__html": "x"}}]}} />'
    )
    expect(props).toEqual({items: [{key: 1, children: []}]})
  })

  test("cannot crash React with HTML that `html: 'allow'` lets through", async () => {
    const {html, warnings} = await load('<div ref="a" onclick="b" style="c">d</div>', {
      'rdx.config.json': '{"html": "allow"}'
    })
    expect(html()).toBe('<div>d</div>')
    expect(warnings).toContain('page.rdx:1:1: warning: Removed `onClick` from `<div>`')
  })
})

describe('the bundler', () => {
  const config = {'rdx.config.json': '{"schema": "s.json"}', 's.json': '{"strict": true}'}

  test('learns which files matter, and which would', async () => {
    const {cwd, dependencies, missing} = await load('a', config)
    expect(dependencies).toEqual([join(cwd, 'rdx.config.json'), join(cwd, 's.json')])
    expect(missing).toContain(join(cwd, 'rdx-components.tsx'))
    expect(missing).toContain(join(cwd, 'rdx.config.ts'))
  })

  test('learns them from a document that fails too', async () => {
    await expect(load('<A />', config)).rejects.toMatchObject({
      message: expect.stringContaining('page.rdx:1:1: error:'),
      watched: expect.arrayContaining([expect.stringMatching(/s\.json$/)])
    })
  })
})

test('a relative image has to be a file of the project, which is then waited for', async () => {
  const source = '![](none.png)\n![](../../out.png)\n![](run.js)\n![](run.js!a.png)'
  const files = {'app/run.js': '', 'app/run.js!a.png': ''}
  const {message, watched} = await load(source, files).catch((error) => error)

  expect(message).toMatch(/page\.rdx:1:1: error: .*does not exist.*\[invalid-image]/)
  expect(message).toMatch(/page\.rdx:2:1: error: .*outside the project/)
  expect(message).toMatch(/page\.rdx:3:1: error: .*wrong type/)
  expect(message).toMatch(/page\.rdx:4:1: error: .*in its path/)
  expect(watched).toContainEqual(expect.stringMatching(/app.none\.png$/))
})

describe('a standard component', () => {
  test.each([
    "export const components = {Note: 'aside'}",
    "const Note = 'aside'\nconst shared = {Note}\nexport const components = {...shared}",
    "const all = {'Note': 'aside'}\nexport {all as components}"
  ])('gives way to %j', async (code) => {
    const {html, dependencies, cwd} = await load('<Note>a</Note>', {'rdx-components.js': code})
    expect(html()).toBe('<aside>a</aside>')
    expect(html({Note: 'b'})).toBe('<b>a</b>')
    expect(dependencies).toContain(join(cwd, 'rdx-components.js'))
  })

  test('gives way to a prop if the config leaves it unmapped, and else says why not', async () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
    onTestFinished(() => warn.mockRestore())
    const config = {'rdx.config.js': 'export default {components: {Note: undefined}}'}

    expect((await load('<Note>a</Note>', config)).html({Note: 'b'})).toBe('<b>a</b>')
    expect(warn).not.toHaveBeenCalled()
    expect((await load('<Note>a</Note>')).html({Note: 'b'})).toContain('rdx-note')
    expect(warn).toHaveBeenCalledWith(expect.stringMatching(/<Note>.*\[ignored-component]/))
  })
})

test('names the included file that has a component which nobody provides', async () => {
  const {html} = await load('# A\n\n<Include src="/part.rdx" />', {'part.rdx': '\nA <Nobody />'})
  expect(html).toThrow(/^part\.rdx:2:3: error: Nothing provides/)
})
