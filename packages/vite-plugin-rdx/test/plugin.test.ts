import {join} from 'node:path'
import {render} from 'rdx-core'
import {build, createLogger, createServer} from 'vite'
import rdx from 'vite-plugin-rdx'
import {describe, expect, onTestFinished, test} from 'vitest'
import {awkwardText} from '../../../test/hosts/vite-site.js'
import {folderWith} from '../../../test/support/folder.js'

const svg = '<svg xmlns="http://www.w3.org/2000/svg"><title>a &amp; b</title></svg>'

/** Builds `main.js` for a browser. `run` gives what it puts in `globalThis.result`. */
async function bundle(files, options = {}, config = {}) {
  const warnings: string[] = []
  const {output} = await build({
    root: folderWith({'main.js': "import * as all from './a.rdx'; result = all", ...files}),
    configFile: false,
    logLevel: 'warn',
    customLogger: {...createLogger('silent'), warn: (text) => warnings.push(text)},
    plugins: [rdx(options)],
    ...config,
    build: {write: false, modulePreload: false, rollupOptions: {input: 'main.js'}, ...config.build}
  })
  const {code} = output[0]
  const names = output.map(({fileName}) => fileName).join()
  return {code, names, warnings, run: () => new Function(`let result; ${code}; return result`)()}
}

async function serve(files, options = {}, plugins = []) {
  const root = folderWith(files)
  const server = await createServer({
    root,
    configFile: false,
    logLevel: 'silent',
    plugins: [plugins, rdx(options)],
    optimizeDeps: {noDiscovery: true},
    server: {middlewareMode: true, ws: false, watch: null}
  })
  onTestFinished(() => server.close())
  return server
}

test.for([
  [{schema: {}}, 'Unknown vite-plugin-rdx option `schema`'],
  [{output: 'vue'}, "`output`, expected `'html'`, `'react'` or `'svelte'`"],
  [{extensions: ['md']}, '`extensions`, expected a list'],
  [{assets: 'no'}, '`assets`, expected `true` or `false`'],
  [null, 'expected an object']
])('refuses the options %j', ([options, message]) => {
  expect(() => rdx(options)).toThrow(message)
})

describe('as HTML', () => {
  test('a document is what `render` gives', async () => {
    const text = '---\ntitle: Tides\n---\n# {$title}\n\n<Own a={1}>b</Own> <b onclick="c()">d</b>'
    const {html, metadata, toc} = await render(text)
    expect({...(await bundle({'a.rdx': text})).run()}).toEqual({default: html, metadata, toc})
  })

  test("an author's text stays text", async () => {
    const text = `---\ntitle: ${JSON.stringify(awkwardText)}\n---\n{$title}`
    const {default: html, metadata} = (await bundle({'a.rdx': text})).run()
    expect(metadata.title).toBe(awkwardText)
    expect(html).toBe((await render(text)).html)
  })

  test('styles and scripts come only where they are needed, and wanted', async () => {
    const has = ({names, code}) => [names.includes('.css'), code.includes('.rdx-tabs')]
    expect(has(await bundle({'a.rdx': '<Tip>a</Tip>'}))).toEqual([true, true])
    expect(has(await bundle({'a.rdx': 'a'}))).toEqual([false, false])
    expect(has(await bundle({'a.rdx': '<Tip>a</Tip>'}, {assets: false}))).toEqual([false, false])
  })

  test('other extensions and another config are options, and `?raw` is left alone', async () => {
    const files = {
      'main.js': "import a from './a.md'; import b from './a.md?raw'; result = [a, b]",
      'a.md': '{$port}',
      'other.json': '{"variables": {"port": "Brest"}}'
    }
    const {run} = await bundle(files, {extensions: ['.md'], config: 'other.json'})
    expect(run()).toEqual(['<p>Brest</p>', '{$port}'])
  })
})

test.for(["query: '?metadata', ", ''])('a listing with {%s} has no body', async (query) => {
  const {run, code, names} = await bundle({
    'main.js': `result = import.meta.glob('./*.rdx', {${query}import: 'metadata', eager: true})`,
    'a.rdx': '---\ntitle: A\n---\n<Tip>Unread</Tip>'
  })
  expect(run()).toEqual({'./a.rdx': {title: 'A'}})
  expect(code).not.toMatch(/Unread|rdx-tabs/)
  expect(names).not.toContain('.css')
})

describe('images', () => {
  const files = {
    'a.rdx':
      '![](./a.svg) ![](/b.svg) ![](https://example.com/c.svg)\n\n<Include src="./in/d.rdx" />',
    'a.svg': svg,
    'in/d.rdx': '![](d.svg)',
    'in/d.svg': `${svg}\n`
  }
  const sources = ({run}) => [...run().default.matchAll(/src="(.*?)"/g)].map(([, src]) => src)

  test('relative ones are assets, from an included file too', async () => {
    const config = {base: '/base/', build: {assetsInlineLimit: 0}}
    expect(sources(await bundle(files, {}, config))).toEqual([
      expect.stringMatching(/^\/base\/assets\/a-.+\.svg$/),
      '/b.svg',
      'https://example.com/c.svg',
      expect.stringMatching(/^\/base\/assets\/d-.+\.svg$/)
    ])
  })

  test('an inlined one is escaped', async () => {
    expect(sources(await bundle(files))[0]).toMatch(/^data:image\/svg.*&amp;amp;/)
  })

  test('an alias leads to one', async () => {
    const root = folderWith({'a.rdx': '![]($lib/a.svg)', 'lib/a.svg': svg})
    const server = await createServer({
      root,
      configFile: false,
      plugins: [rdx()],
      resolve: {alias: {$lib: join(root, 'lib')}},
      server: {middlewareMode: true, ws: false, watch: null}
    })
    onTestFinished(() => server.close())
    expect((await server.ssrLoadModule('/a.rdx')).default).toContain('src="data:image/svg')
  })

  test('a missing one, and one that is code, are errors at their places', async () => {
    await expect(bundle({'a.rdx': '![](./gone.png)\n\n![](./main.js)'})).rejects.toThrow(
      /a\.rdx:1:1: error: .*does not exist.*a\.rdx:3:1: error: .*wrong type/s
    )
  })
})

describe('messages', () => {
  test('an error names its file, line and column', async () => {
    const files = {'a.rdx': '<Include src="./b.rdx" />', 'b.rdx': 'a\n\n<Tip a={b} />'}
    await expect(bundle(files)).rejects.toThrow(/b\.rdx:3:6: error: .*\[invalid-attribute]/)
  })

  test('a warning is printed once', async () => {
    const {warnings} = await bundle({'a.rdx': 'a {$gone}'})
    expect(warnings).toEqual([expect.stringMatching(/a\.rdx:1:3: warning: .*undefined-variable/)])
  })
})

describe('frameworks', () => {
  const react = {name: 'vite:react-babel'}
  const svelte = {
    name: 'vite-plugin-svelte:config',
    api: {filter: {id: {include: [], exclude: []}}}
  }

  test('with two, the site has to choose', async () => {
    await expect(serve({}, {}, [react, svelte])).rejects.toThrow('both React and Svelte')
    const server = await serve({'a.rdx': 'a'}, {output: 'html'}, [react, svelte])
    expect((await server.ssrLoadModule('/a.rdx')).default).toBe('<p>a</p>')
  })

  test('Svelte needs its plugin', async () => {
    await expect(serve({}, {output: 'svelte'})).rejects.toThrow('add `svelte()` or `sveltekit()`')
  })

  test('`?html` has no blueprint module, and keeps the children of components', async () => {
    const files = {
      'a.rdx': '<Own a="b">\n  c <Small>d</Small>\n</Own>',
      'rdx.config.json': '{"blueprints": {"default": "./Page.svelte"}}',
      'Page.svelte': ''
    }
    const server = await serve(files, {}, [Promise.resolve([svelte])])
    expect((await server.ssrLoadModule('/a.rdx?html')).default).toBe(
      '<div data-rdx="Own"><p>c <span data-rdx="Small">d</span></p></div>'
    )
  })
})

test("the dev server keeps to Vite's rule of which files it may read", async () => {
  const server = await serve({'package.json': '{}', 'a.rdx': 'a'})
  const outside = join(folderWith({'b.rdx': 'b'}), 'b.rdx')
  const {client} = server.environments
  expect((await client.transformRequest('/a.rdx?html')).code).toContain('export default')
  await expect(client.transformRequest(`/@fs${outside}?html`)).rejects.toThrow('Failed to load')
})
