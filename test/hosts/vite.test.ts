import {join} from 'node:path'
import {setTimeout as sleep} from 'node:timers/promises'
import {describe, expect, onTestFinished, test} from 'vitest'
import {root} from '../../scripts/workspace.js'
import {openPage} from '../support/browser.js'
import {png} from '../support/png.js'
import {run, serveFolder} from '../support/server.js'
import {createSite} from '../support/site.js'
import {expectStandardDocument, standardDocument} from './standard.js'
import {awkwardText, startVite} from './vite-site.js'

const config = (plugin: string) => `import rdx from 'vite-plugin-rdx'
  import ${plugin}
  export default {plugins: [framework(), rdx()], build: {assetsInlineLimit: 0}}`

const apps = {
  react: {
    'vite.config.js': config("framework from '@vitejs/plugin-react'"),
    'rdx.config.json': '{"blueprints": {"posts": "./src/Post.jsx"}}',
    'src/main.js': `import {createElement} from 'react'
      import {createRoot} from 'react-dom/client'
      import {load} from './load.js'
      import Own from './Own.jsx'
      load().then((Page) => createRoot(app).render(createElement(Page, {components: {Own}})))`,
    'src/rdx-components.js': `import Counter from './Counter.jsx'
      import Theorem from './Theorem.jsx'
      export const components = {Counter, Theorem}`,
    'src/Own.jsx': 'export default function Own() { return <i>own</i> }',
    'src/Theorem.jsx': `export default function Theorem(props) {
      return <output>{JSON.stringify(props)}</output>
    }`,
    'src/Counter.jsx': `import {useState} from 'react'
      export default function Counter({start}) {
        const [count, setCount] = useState(start)
        return <button id="count" onClick={() => setCount(count + 1)}>{count}</button>
      }`,
    'src/Post.jsx': `export const components = {h2: (props) => <h2 {...props} data-own />}
      export default function Post({metadata, toc, children}) {
        return <article title={metadata.title + toc.length}>{children}</article>
      }`
  },
  svelte: {
    'vite.config.js': config("{svelte as framework} from '@sveltejs/vite-plugin-svelte'"),
    'rdx.config.json': '{"blueprints": {"posts": "./src/Post.svelte"}}',
    'src/main.js': `import {mount} from 'svelte'
      import {load} from './load.js'
      import Own from './Own.svelte'
      load().then((Page) => mount(Page, {target: app, props: {components: {Own}}}))`,
    'src/rdx-components.js': `import Counter from './Counter.svelte'
      import Theorem from './Theorem.svelte'
      export const components = {Counter, Theorem}`,
    'src/Own.svelte': '<i>own</i>',
    'src/Theorem.svelte': `<script>let props = $props()</script>
      <output>{JSON.stringify(props)}</output>`,
    'src/Counter.svelte': `<script>let {start} = $props()</script>
      <button id="count" onclick={() => start += 1}>{start}</button>`,
    'src/Heading.svelte': `<script>let {children, ...rest} = $props()</script>
      <h2 {...rest} data-own>{@render children()}</h2>`,
    'src/Post.svelte': `<script module>
        import h2 from './Heading.svelte'
        export const components = {h2}
      </script>
      <script>let {metadata, toc, children} = $props()</script>
      <article title={metadata.title + toc.length}>{@render children()}</article>`
  }
}

const post = (text: string) =>
  `---\ntitle: Tides\n---\n## Boats\n\n<Counter start={3} />\n\n${text}`

function createApp(framework: string, files = {}) {
  const site = createSite({
    packages: 'test/hosts/vite7',
    files: {
      ...apps[framework],
      'public/favicon.ico': png,
      'index.html':
        '<!doctype html><meta charset="utf-8"><div id="app"></div><script type="module" src="/src/main.js"></script>',
      'src/load.js': `const list = import.meta.glob('./posts/*.rdx', {import: 'metadata', eager: true})
        const pages = import.meta.glob('./**/*.rdx', {import: 'default'})
        document.title = Object.values(list).map(({title}) => title).join()
        export const load = () => pages['./' + location.search.slice(1) + '.rdx']()`,
      ...files
    }
  })
  onTestFinished(site.remove)
  return site
}

describe.each(['react', 'svelte'])('%s in Vite 7', (framework) => {
  test('a build has components, blueprints, images and the standard components', async () => {
    const site = createApp(framework, {
      'src/standard.rdx': standardDocument,
      'src/posts/a.rdx': post(`<Own /> ![](<../a b.png>)\n\n~~~\n${awkwardText}\n~~~`),
      'src/posts/b.rdx': '---\ntitle: Other\n---\nUnread $x$',
      'src/a b.png': png
    })
    const {code, output} = await run(['vite', 'build'], {cwd: site.folder})
    expect(code, output).toBe(0)
    const server = await serveFolder(join(site.folder, 'dist'))
    onTestFinished(server.stop)

    const {page, problems} = await openPage('about:blank')
    const loaded = []
    page.on('response', (response) => loaded.push(response.text()))
    await page.goto(`${server.url}/?posts/a`)
    await page.click('article[title=Tides1] #count')
    expect(await page.title()).toBe('Tides,Other')
    expect(await page.locator('h2#boats[data-own], #count, i, code').allTextContents()).toEqual([
      'Boats',
      '4',
      'own',
      `${awkwardText}\n`
    ])
    expect(await page.$eval('img', (image) => image.decode().then(() => image.width))).toBe(4)
    expect((await Promise.all(loaded)).join()).not.toMatch(/Unread|KaTeX_Main/)

    await page.goto(`${server.url}/?standard`)
    await expectStandardDocument(page)
    expect(problems).toEqual([])
  })

  test('the dev server updates a page in place, and recovers from errors', async () => {
    const site = createApp(framework, {'src/posts/a.rdx': post('<Tip>')})
    // Vite's watcher drops a change that comes within 50 ms of the last.
    const save = (text) => sleep(100).then(() => site.write({'src/posts/a.rdx': text}))
    const write = (text) => save(post(text))
    const server = await startVite(site.folder)
    onTestFinished(server.stop)

    const {page, problems} = await openPage(`${server.url}/?posts/a`)
    await page.waitForSelector('vite-error-overlay >> text=/a.rdx:8:1: error: .*\\[unclosed-tag]/')
    await write('First')
    await page.waitForSelector('#app >> text=First')
    await page.click('#count')
    await page.evaluate(() => Object.assign(window, {kept: true}))

    await write('Second')
    await page.waitForSelector('#app >> text=Second')
    await write('<Tip>')
    await page.waitForSelector('vite-error-overlay')
    await write('Third')
    await page.waitForSelector('#app >> text=Third')
    expect(await page.locator('vite-error-overlay').count()).toBe(0)
    expect(await page.evaluate(() => 'kept' in window)).toBe(true)
    // Svelte makes an updated component anew, with all that is in it.
    expect(await page.textContent('#count')).toBe(framework === 'react' ? '4' : '3')

    await write('<Missing />')
    await expect
      .poll(() => problems.join(), {timeout: 30_000})
      .toContain('src/posts/a.rdx:8:1: error: Nothing provides the component `<Missing>`')
    await write('Fourth')
    await page.waitForSelector('#app >> text=Fourth')

    await write('<Tip>')
    await page.waitForSelector('vite-error-overlay')
    await page.reload()
    await page.waitForSelector('vite-error-overlay')
    await page.keyboard.press('Escape')
    await write('Fifth')
    await page.waitForSelector('#app >> text=Fifth')

    await save('---\ntitle: Renamed\n---')
    await page.waitForFunction(() => document.title === 'Renamed')
  })
})

test('React renders a document on a server, and hydrates it', async () => {
  const site = createApp('react', {
    'src/posts/a.rdx': post(`<Tip>Ebb</Tip>\n\n${standardDocument}`),
    'src/main.js': `import {createElement} from 'react'
      import {hydrateRoot} from 'react-dom/client'
      import Page from './posts/a.rdx'
      window.served = app.querySelector('article')
      hydrateRoot(app, createElement(Page))`,
    'server.js': `import {createElement} from 'react'
      import {renderToString} from 'react-dom/server'
      import Page from './src/posts/a.rdx'
      console.log(renderToString(createElement(Page)))`
  })
  const built = await run(['vite', 'build', '--ssr', 'server.js'], {cwd: site.folder})
  expect(built.code, built.output).toBe(0)
  const {output} = await run(['node', 'dist/server.js'], {cwd: site.folder})
  expect(output).toMatch(/^<article title="Tides2"><h2 id="boats" data-own.*>3<.*rdx-tip.*Ebb/s)

  site.write({
    'index.html': `<!doctype html><meta charset="utf-8"><div id="app">${output.trim()}</div><script type="module" src="/src/main.js"></script>`
  })
  // Only React's development build reports an attribute that differs.
  const server = await startVite(site.folder)
  onTestFinished(server.stop)
  const {page, problems} = await openPage(server.url)
  await page.waitForSelector('.rdx-mermaid svg', {timeout: 120_000})
  await page.click('#count')
  await page.waitForSelector('#count >> text=4')
  expect(await page.evaluate(() => window.served.isConnected)).toBe(true)
  expect(problems).toEqual([])
})

test.for([
  ['react', 'Content({components: {a: "b"}}).key'],
  ['html', 'Content.length']
])('the imports have types for %s', async ([output, use]) => {
  const site = createApp('react', {
    'tsconfig.json': JSON.stringify({
      compilerOptions: {strict: true, noEmit: true, module: 'preserve'},
      files: ['check.ts']
    }),
    'check.ts': `/// <reference types="vite-plugin-rdx/${output}.d.ts" />
      import Content, {metadata, toc} from './a.rdx'
      import {toc as same} from './a.rdx?metadata'
      export const values = [${use}, metadata.title, same[0].children]
      // @ts-expect-error: a depth is a number.
      export const depth: string = toc[0].depth`
  })
  const tsc = join(root, 'node_modules/typescript/bin/tsc')
  expect(await run(['node', tsc], {cwd: site.folder})).toEqual({code: 0, output: ''})
})
