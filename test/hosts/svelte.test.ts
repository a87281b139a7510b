// rdx-svelte in a plain Vite app. It is built for development, where Svelte gives all its warnings.
import {mkdtempSync, rmSync, writeFileSync} from 'node:fs'
import {tmpdir} from 'node:os'
import {join} from 'node:path'
import {pathToFileURL} from 'node:url'
import {svelte} from '@sveltejs/vite-plugin-svelte'
import {katex} from 'rdx-components/katex'
import {createProcessor, render} from 'rdx-core'
import {build} from 'vite'
import {afterAll, beforeAll, expect, test, vi} from 'vitest'
import {openPage} from '../support/browser.js'
import {serveFolder} from '../support/server.js'

const root = join(import.meta.dirname, 'svelte')
const folder = mkdtempSync(join(tmpdir(), 'rdx-svelte-'))
const policy = "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src data:"

let server: Awaited<ReturnType<typeof serveFolder>>
let renderApp: (initial: object) => string
let pages = 0

const bundle = (input, options) =>
  build({
    root,
    configFile: false,
    logLevel: 'error',
    plugins: [svelte({configFile: false})],
    ssr: {noExternal: true},
    build: {
      outDir: folder,
      emptyOutDir: false,
      cssCodeSplit: false,
      minify: false,
      rolldownOptions: {
        input: join(root, input),
        preserveEntrySignatures: 'strict',
        output: {entryFileNames: '[name].mjs', assetFileNames: '[name][extname]'}
      },
      ...options
    }
  })

beforeAll(async () => {
  await bundle('client.js')
  await bundle('server.js', {ssr: true})
  renderApp = (await import(pathToFileURL(join(folder, 'server.mjs')).href)).renderApp
  server = await serveFolder(folder)
})

afterAll(async () => {
  await server?.stop()
  rmSync(folder, {recursive: true, force: true})
})

/** Renders the app on the server, and hydrates it under a policy that has no `unsafe-eval`. */
async function open(initial) {
  const name = `${++pages}.html`
  const data = JSON.stringify(initial).replace(/[&"]/g, (sign) => `&#${sign.charCodeAt(0)};`)
  writeFileSync(
    join(folder, name),
    `<!doctype html><meta charset="utf-8">
    <meta http-equiv="Content-Security-Policy" content="${policy}">
    <link rel="icon" href="data:,"><link rel="stylesheet" href="style.css">
    <div id="app" data-initial="${data}">${renderApp(initial)}</div>
    <script type="module" src="client.mjs"></script>`
  )
  const {page, problems} = await openPage(`${server.url}/${name}`)
  await vi.waitUntil(() => problems.length > 0 || page.evaluate(() => 'app' in window), 60_000)
  const set = (values) => page.evaluate((values) => void Object.assign(app.options, values), values)
  return {page, problems, set, text: () => page.textContent('main')}
}

const tabs = '<Tabs>\n<Tab label="Ebb">Out</Tab>\n<Tab label="Flood">In</Tab>\n</Tabs>'

const everything = `# Tides *now*

<Counter start={2}>
  Inside[^a]
</Counter>

${tabs}

- [x] Done

| a | b |
|--:|---|
| 1 |   |

~~~js title="tide.js"

  const height = 6
~~~

<pre><b></b>
  two
</pre>

<svg viewBox="0 0 9 9"><title>Dot</title><use xlink:href="#dot"></use><foreignObject><b>b</b></foreignObject></svg>

${(await render('$\\sqrt{x}$', {math: katex()})).html}

<style>h1 > i { color: rgb(1, 2, 3) }</style>

<textarea>a &lt; b</textarea> <iframe title="Empty"></iframe> <noscript><b>No script</b></noscript>

An <Open> tag<br>

[^a]: A note
`

async function expectEverything(page) {
  await page.getByRole('button', {name: 'Count 2'}).click()
  await page.getByRole('button', {name: 'Count 3'}).waitFor()
  await page.getByRole('tab', {name: 'Flood'}).click()
  expect(await page.getByRole('tabpanel').innerText()).toBe('In')

  const facts = await page.evaluate(() => {
    const one = (selector) => document.querySelector(selector)
    return {
      spaces: ['use', 'foreignObject > b', 'msqrt'].map((name) => one(name).namespaceURI),
      link: one('use').href.baseVal,
      width: one('svg:has(use)').viewBox.baseVal.width,
      box: [one('input').checked, one('input').disabled],
      pres: [...document.querySelectorAll('pre')].map((pre) => pre.textContent),
      buttons: document.querySelectorAll('.rdx-copy').length,
      color: getComputedStyle(one('h1 > i')).color,
      field: one('textarea').value,
      faults: document.querySelectorAll('[data-rdx-error]').length
    }
  })
  expect(facts).toEqual({
    spaces: ['2000/svg', '1999/xhtml', '1998/Math/MathML'].map((end) => `http://www.w3.org/${end}`),
    link: '#dot',
    width: 9,
    box: [true, true],
    pres: ['\n  const height = 6\n', '\n  two\n'],
    buttons: 1,
    color: 'rgb(1, 2, 3)',
    field: 'a < b',
    faults: 1
  })
}

test("the server's HTML hydrates with no warning, and keeps its nodes", async () => {
  const {page, problems} = await open({source: everything, html: 'allow'})
  expect(problems).toEqual([])
  await expectEverything(page)
  const lost = await page.evaluate(() =>
    fromServer.filter((node) => !node.isConnected).map((node) => node.localName)
  )
  // To a browser that runs scripts, its content is one text.
  expect(lost).toEqual(['noscript'])
  expect(problems).toEqual([])
})

test('the browser alone makes the same page, from text and from a tree', async () => {
  const {page, problems, set} = await open({source: '', html: 'allow'})
  for (const source of [everything, createProcessor().parse(everything)]) {
    await set({source: ''})
    await set({source})
    await expectEverything(page)
  }
  expect(problems).toEqual([])
})

test('the policy is in force', async () => {
  const {page, problems} = await open({source: 'a'})
  await page.evaluate(() => void setTimeout('window.evaluated = true'))
  await vi.waitFor(() => expect(problems.join()).toContain('unsafe-eval'))
})

test('while text streams in, finished blocks keep their nodes and state', async () => {
  const start = `# Answer\n\n${tabs}\n\n<Counter>\n\nFirst[^a] and [late].\n\n`
  const rest =
    '<Picky depth={12} />\n\n</Counter>\n\nSee $x^2$, {$who} and [a link](/a).\n\n' +
    '```js\nlet a\n```\n\n[^a]: A note\n\n[late]: /late\n\nEnd.\n'
  const variables = {who: 'Ada'}
  const {page, problems, set, text} = await open({source: start, streaming: true, variables})
  await page.getByRole('tab', {name: 'Flood'}).click()
  await page.getByRole('button', {name: 'Count 0'}).click()
  const finished = await page.$$('h1, .rdx-tabs, main > button, main > p')
  expect(finished).toHaveLength(4)

  for (let end = 3; end < rest.length + 3; end += 3) {
    await set({source: start + rest.slice(0, end)})
    expect(await page.locator('[data-rdx-error]').count()).toBe(0)
    expect(await text()).not.toMatch(/<Pic|<\/|\{\$|\]\(/)
  }
  await set({streaming: false})

  for (const node of finished) expect(await node.evaluate((node) => node.isConnected)).toBe(true)
  expect(await page.getByRole('tabpanel').innerText()).toBe('In')
  expect(await page.getByRole('link', {name: 'late'}).getAttribute('href')).toBe('/late')
  const streamed = await text()
  expect(streamed).toContain('Count 1')

  await set({source: ''})
  await set({source: start + rest})
  expect(streamed).toBe((await text()).replace('Count 0', 'Count 1'))
  expect(problems).toEqual([])
})

test('a component that throws is a fault in its place, until its props change', async () => {
  const source = (depth) => `<Counter />\n\n<Picky depth={${depth}}>\nKept\n</Picky>\n\nAfter`
  const logged = vi.spyOn(console, 'error').mockImplementation(() => {})
  const {page, problems, set, text} = await open({source: source(-1)})
  logged.mockRestore()
  const failed = /Cannot render `<Picky>`: The depth is negativeKept\nAfter/

  await page.getByRole('button', {name: 'Count 0'}).click()
  expect(await text()).toMatch(failed)
  await set({source: source(1)})
  expect(await text()).toMatch(/^Count 1\s+1\nAfter$/)
  await set({source: source(-2)})
  expect(await text()).toMatch(failed)
  await set({streaming: true})
  expect(await text()).toMatch(/^Count 1\s+Kept\nAfter$/)
  expect(problems.filter((problem) => !problem.includes('The depth is negative'))).toEqual([])
})

test('state that changes in place is followed, and `onParsed` is told', async () => {
  const source = '---\nby: Ada\n---\n\n## {$user.name}\n\n**b**'
  const initial = {source, variables: {user: {name: 'Ebb'}}, disallowedElements: []}
  const {page, problems, text} = await open(initial)
  await page.evaluate(() => {
    app.options.variables.user.name = 'Flood'
  })
  expect(await text()).toBe('Flood\nb')
  await page.evaluate(() => app.options.disallowedElements.push('strong'))
  expect(await page.locator('strong').count()).toBe(0)

  expect(await page.evaluate(() => app.parsed())).toMatchObject({
    tree: {type: 'root'},
    metadata: {by: 'Ada'},
    toc: [{text: 'Flood'}],
    messages: [{message: expect.stringContaining('<strong>')}]
  })
  expect(problems).toEqual([])
})

test('the last view stays during an asynchronous step, and a slow one is dropped', async () => {
  const {page, problems, set, text} = await open({source: 'First'})
  await page.evaluate(() => {
    window.waiting = []
    app.options.remarkPlugins = [() => () => new Promise((done) => waiting.push(done))]
    app.options.source = 'Second'
  })
  await set({source: 'Third'})
  expect(await text()).toBe('First')
  await page.evaluate(() => waiting[1]())
  expect(await text()).toBe('Third')
  await page.evaluate(() => waiting[0]())
  expect(await text()).toBe('Third')
  expect(problems).toEqual([])
})

test('another document does not inherit what the script did to the last', async () => {
  const {page, set} = await open({source: `${tabs}\n\n~~~\na\n~~~`})
  await page.getByRole('tab', {name: 'Flood'}).click()
  await set({source: '<div><div>a</div><div>b</div><div>c</div></div>\n\n<pre>d</pre>'})
  expect(await page.locator('main :is([hidden], [role], button)').count()).toBe(0)
})

test('`rdx-svelte/tree` brings no Markdown parser', async () => {
  async function parserFiles(input) {
    const {output} = await bundle(input, {write: false})
    return output
      .flatMap((chunk) => Object.entries(chunk.modules ?? {}))
      .filter(([id, {renderedLength}]) => renderedLength > 0 && parser.test(id))
      .map(([id]) => id)
  }
  const parser = /\/(micromark|micromark-(core|extension)-[\w-]+|mdast-util-from-markdown)\//

  expect(await parserFiles('text.js')).not.toEqual([])
  expect(await parserFiles('tree.js')).toEqual([])
})
