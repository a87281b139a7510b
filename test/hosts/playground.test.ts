import {readFileSync, renameSync} from 'node:fs'
import {join} from 'node:path'
import {inflateSync} from 'node:zlib'
import axe from 'axe-core'
import {parse} from 'rdx-core'
import {afterAll, beforeAll, describe, expect, onTestFinished, test} from 'vitest'
import {png} from '../support/png.js'
import {run, serveFolder, startServer} from '../support/server.js'
import {createSite} from '../support/site.js'
import {fragmentOf, openPlayground, pack} from './playground-page.js'

const slow = {timeout: 60_000}
let site: ReturnType<typeof createSite>
let server: Awaited<ReturnType<typeof serveFolder>>
let policy: string
let home: string

// From a folder deep in a host, with the policy of the README on each file, and so in the worker.
beforeAll(async () => {
  site = createSite({
    packages: 'examples/playground',
    copy: 'examples/playground',
    files: {'host/tools/tide.png': png}
  })
  const {code, output} = await run(['npm', 'run', 'build'], {cwd: site.folder})
  expect(code, output).toBe(0)
  expect(output).not.toMatch(/warning|externalized/i)
  renameSync(join(site.folder, 'dist'), join(site.folder, 'host/tools/try it'))

  policy = /^default-src .*/m.exec(readFileSync(join(site.folder, 'README.md'), 'utf8'))[0]
  server = await serveFolder(join(site.folder, 'host'), {'Content-Security-Policy': policy})
  home = `${server.url}/tools/try%20it/`
})

afterAll(async () => {
  await server?.stop()
  site?.remove()
})

const open = (draft?: object, options = {}) =>
  openPlayground(home + (draft ? fragmentOf(draft) : ''), options)

/** The same files from a host that sends other headers. */
async function serveWith(headers: Record<string, string>): Promise<string> {
  const {url, stop} = await serveFolder(join(site.folder, 'host'), headers)
  onTestFinished(stop)
  return home.replace(server.url, url)
}

const tabs = '<Tabs>\n<Tab label="Ebb">Out</Tab>\n<Tab label="Flood">In</Tab>\n</Tabs>'
const gauge = '{"components": {"Gauge": {"props": {"depth": {"type": "number"}}}}}'

describe('the preview', () => {
  test('the opening page has no problem, and its tabs, code and math work', async () => {
    const {page, preview, logged} = await open()
    await preview.getByRole('tab', {name: 'Python'}).click()

    expect(await page.getByRole('status').textContent()).toBe('No problems')
    expect(await preview.locator('h1').textContent()).toBe('Read the tide')
    expect(await preview.getByRole('tabpanel').innerText()).toContain('from tides import')
    expect(await preview.locator('pre span[style]').count()).toBeGreaterThan(5)
    expect(await preview.locator('.stand-in').textContent()).toContain('port: "Brest"')
    const fonts = () => preview.evaluate(() => document.fonts.load('1em KaTeX_Main'))
    await expect.poll(fonts, slow).toHaveLength(1)
    expect(logged).toEqual([])
  })

  test('it follows typing in each editor', async () => {
    const {page, editor, write, preview, shows, logged} = await open({})
    await editor('Source').click()
    await page.keyboard.type('# At {$port}\n\n<Gauge />')
    await shows('Gauge')
    expect(await preview.locator('h1').textContent()).toBe('At {$port}')

    await write('Variables', '{"port": "Brest"}')
    await shows('At Brest')
    await write('Schema', gauge.replace('"number"', '"number", "default": 6'))
    await shows('depth: 6')
    expect(logged).toEqual([])
  })

  test('an edit keeps the selected tab, and the blocks around it', async () => {
    const before = '<Accordion title="More">Hidden</Accordion>\n\n'
    const {write, preview, shows} = await open({source: before + tabs})
    await preview.getByText('More').click()
    await preview.getByRole('tab', {name: 'Flood'}).click()

    await write('Source', before + tabs.replace('In', 'Inland'))
    await shows('Inland')
    expect(await preview.getByRole('tabpanel').innerText()).toBe('Inland')
    expect(await preview.getByText('Hidden').isVisible()).toBe(true)
  })

  test('both kinds of diagram are drawn', async () => {
    const {preview, logged} = await open({
      source:
        '<Diagram type="graphviz">digraph { moon -> sea }</Diagram>\n\n' +
        '<Diagram type="mermaid">\ngraph LR\n  Gauge --> Table\n</Diagram>'
    })
    await preview.locator('.rdx-mermaid svg').waitFor()
    expect(await preview.locator('ellipse').count()).toBe(2)
    expect(logged).toEqual([])
  })

  test('where the policy allows no WebAssembly, code and Graphviz are plain text', async () => {
    const strict = policy.replace(" 'wasm-unsafe-eval'", '')
    expect(strict).not.toContain('eval')
    const source = '$x$\n\n```js\nlet tide\n```\n\n<Diagram type="graphviz">digraph { a }</Diagram>'
    const address = await serveWith({'Content-Security-Policy': strict})
    const {preview, places} = await openPlayground(address + fragmentOf({source}))

    await preview.locator('.katex').waitFor()
    expect(await preview.locator('pre').allInnerTexts()).toEqual([
      expect.stringContaining('let tide'),
      expect.stringContaining('digraph { a }')
    ])
    expect(await places()).toEqual(['source:3:1 highlight-failed', 'source:7:1 invalid-diagram'])
  })

  test('a link in it leaves the document in its frame, and the address alone', async () => {
    const outside = `${server.url}/tools/tide.png`
    const source = [
      `[Down](#end) [Other](other.rdx) [Out](${outside})`,
      `<Diagram type="mermaid">\ngraph LR\n  Drawn\n  click Drawn "${outside}"\n</Diagram>`,
      'a\n\n'.repeat(60),
      '## End'
    ].join('\n\n')
    const {page, preview} = await open({source})
    const address = page.url()

    await preview.locator('.rdx-mermaid svg').waitFor()
    await preview.getByText('Other').click()
    for (const name of ['Out', 'Drawn']) {
      const opened = page.context().waitForEvent('page', slow)
      await preview.locator('a', {hasText: name}).click()
      const popup = await opened
      await popup.waitForURL(outside)
      expect(await popup.evaluate('opener')).toBe(null)
    }

    await preview.getByText('Down').click()
    await expect.poll(() => preview.evaluate(() => scrollY), slow).toBeGreaterThan(1000)
    expect(await preview.locator('h2').textContent()).toBe('End')
    expect(page.url()).toBe(address)
  })

  test('a renderer that does not load is a message, and the next edit tries again', async () => {
    const {page, problems, rendered, write, shows} = await open({source: 'One'})
    await page.context().route('**/worker-*.js', (route) => route.abort())
    await page.reload()
    await rendered()
    expect(await problems.textContent()).toContain('the renderer did not load')

    await page.context().unrouteAll()
    await write('Source', 'Two')
    await shows('Two')
  })

  test('a render that never ends does not hold up the next edit', async () => {
    const {page, editor, write, shows} = await open({source: 'One'})
    const isRust = (request) => request.url().includes('/rust-')
    await page.context().route('**/rust-*.js', () => {})
    await editor('Source').press('ControlOrMeta+a')
    await Promise.all([
      page.context().waitForEvent('request', isRust),
      page.keyboard.insertText('```rust\nfn tide() {}\n```')
    ])

    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.insertText('Two')
    await shows('Two')
    await write('Source', 'Three')
    await shows('Three')
  })
})

describe('problems', () => {
  test.for([
    ['plain text', 'Sea ', '1:12'],
    ['emoji and CJK', '🌊👩‍👩‍👧 潮 ', '1:21'],
    ['Windows line ends', '🌊\r\n\r\nSea ', '3:12'],
    ['a byte order mark', '\uFEFFSea\n\nSea ', '3:12']
  ])('one is marked and listed at its place, after %s', async ([, before, place]) => {
    const source = `${before}<Gauge depth="six" /> and on`
    const {page, marks, places, problems} = await open({source, schema: gauge})

    expect(await marks()).toEqual(['depth="six"'])
    expect(await places()).toEqual([`source:${place} prop-type`])
    await problems.click()
    expect(await page.evaluate('String(getSelection())')).toBe('depth="six"')
  })

  test('one about an HTML element that is never closed is at that element', async () => {
    const {page, places, logged} = await open({source: 'The basin is <depth> deep.'})
    expect(await places()).toEqual(['source:1:14 removed-html'])
    expect(await page.locator('.cm-lintPoint, .cm-lintRange').count()).toBe(1)
    expect(logged).toEqual([])
  })

  test('they are counted, explained on hover, and gone once mended', async () => {
    const {page, write, marks, problems} = await open({source: '<Tip titel="a">b</Tip>\n\n<Note>'})
    expect(await page.getByRole('status').textContent()).toBe('1 error, 1 warning')
    await page.hover('.cm-lintRange-warning')
    expect(await page.textContent('.cm-diagnostic')).toContain('did you mean title?')

    await write('Source', '<Tip title="a">b</Tip>')
    expect(await page.getByRole('status').textContent()).toBe('No problems')
    expect([await marks(), await problems.count()]).toEqual([[], 0])
  })

  test('a broken schema or broken variables are a message, and the page still renders', async () => {
    const {write, marks, problems, preview, logged} = await open({source: '# Tides'})

    for (const [name, text, message, mark] of [
      ['Schema', '{"🌊": 1, oops}', 'Invalid JSON: unexpected oops', 'oops'],
      ['Schema', gauge.replace('"type"', '"typ"'), 'did you mean type?', '"typ"'],
      ['Schema', gauge.replace('number', 'numbr'), 'did you mean number?', '"type"'],
      ['Schema', ' null', 'Invalid schema', 'n'],
      ['Schema', '{"extends": "standard"}', 'Invalid schema at extends', '"extends"'],
      ['Schema', '{"strict": true', 'Invalid JSON: unexpected end'],
      ['Variables', '[1]', 'expected an object', '['],
      ['Variables', "{'a': 1}", 'Invalid JSON', "'"]
    ]) {
      await write(name, text)
      expect(await problems.textContent(), text).toContain(message)
      expect(await marks(), text).toEqual(mark ? [mark] : [])
      expect(await preview.textContent()).toBe('Tides')
      await write(name, '{}')
    }
    expect(logged).toEqual([])
  })

  test('`strict` holds, and `failOnError` takes no preview away', async () => {
    const schema = '{"strict": true, "failOnError": true}'
    const {places, shows} = await open({source: '<Gauge />\n\n<Tip>Still here</Tip>', schema})
    expect(await places()).toEqual(['source:1:1 unknown-component'])
    await shows('Still here')
  })

  test('a click on one opens its editor', async () => {
    const {page, problems, editor} = await open({schema: '{"strikt": true}'})
    await problems.click()
    expect(await editor('Schema').isVisible()).toBe(true)
    expect(await page.evaluate('String(getSelection())')).toBe('"strikt"')
  })

  test('a long list is cut, and says so', async () => {
    const {page, problems} = await open({source: '{$a}\n\n'.repeat(250)})
    expect(await page.getByRole('status').textContent()).toBe(
      '250 warnings; the first 200 are listed'
    )
    expect(await problems.count()).toBe(200)
  })
})

test('the tabs show the HTML and each tree, and follow an edit', async () => {
  const source = '<Gauge depth={6} />'
  const {page, read, write, logged} = await open({source}, {viewport: {width: 1280, height: 2000}})
  const tree = async (name) => JSON.parse(await read(name))

  expect(await read('HTML')).toBe('<div data-rdx="Gauge" data-rdx-depth="6"></div>')
  expect((await tree('hast')).children).toMatchObject([{type: 'element', tagName: 'div'}])
  const mdast = await tree('mdast')
  expect(mdast.children).toMatchObject([{type: 'rdxFlowComponent', name: 'Gauge'}])
  expect(mdast).not.toHaveProperty('position')

  await page.getByLabel('Positions').check()
  expect(await tree('RDX AST')).toEqual(parse(source))
  await write('Source', '# Tide')
  expect(await tree('RDX AST')).toEqual(parse('# Tide'))
  expect(logged).toEqual([])
})

describe('links', () => {
  const draft = {
    source: '# 潮 at {$port} 🌊\n\n<Gauge depth={6} />\n',
    schema: gauge,
    variables: '{"port": "Brest"}'
  }
  const readAll = async ({read}) => ({
    source: await read('Source'),
    schema: await read('Schema'),
    variables: await read('Variables')
  })

  test('a copied link is of format 1, and opens all three texts in another browser', async () => {
    const {page, write} = await open(undefined, {
      permissions: ['clipboard-read', 'clipboard-write']
    })
    await write('Source', draft.source)
    await write('Schema', draft.schema)
    await write('Variables', draft.variables)
    await page.getByRole('button', {name: 'Copy link'}).click()
    await page.getByRole('button', {name: 'Copied'}).waitFor()

    const link = await page.evaluate(() => navigator.clipboard.readText())
    const [start, packed] = link.split('#v1.')
    expect([start, page.url()]).toEqual([home, link])
    expect(packed).toMatch(/^[\w-]+$/)
    expect(JSON.parse(String(inflateSync(Buffer.from(packed, 'base64url'))))).toEqual(draft)
    expect(await readAll(await openPlayground(link))).toEqual(draft)
  })

  test('a stored link of format 1 still opens', async () => {
    // People have such links. Never change this one.
    const stored =
      '#v1.eJyrVirOLy1KTlWyUlJWeLZ3nUJiiUK1SkF-UUmtwof5PV0xeTF5Nu6JpempCimpBSUZttVmtQr6djF5SjpKxckZqbmJQJ3VMUrJ-bkF-XmpeSXFMUpWCkABsB4ou6AovwAmDjYFyi6pLAAriVHKK81NSi2KUaoFAaDRZYlFmYlJOanFENNB7oEodCpKLQYya5VqAT-BQKU'
    const playground = await openPlayground(home + stored)
    expect(await readAll(playground)).toEqual(draft)
    await playground.shows('潮 at Brest 🌊')
  })

  test('a reload keeps an edit, and Back undoes Reset and then the edit', async () => {
    const {page, write, shows} = await open({source: 'As it came'})
    const link = page.url()
    await write('Source', 'Edited')
    await page.waitForURL((url) => url.href !== link)
    await page.reload()
    await shows('Edited')

    await page.getByRole('button', {name: 'Reset'}).click()
    await shows('Read the tide')
    expect(page.url()).toBe(home)
    await page.goBack()
    await shows('Edited')
    await page.goBack()
    await shows('As it came')
  })

  test('a bad link gives a message, and the text stays', async () => {
    const {page, go, write, read, logged} = await open()
    const good = fragmentOf(draft)

    for (const [index, [fragment, message]] of [
      [good.slice(0, -3), 'damaged'],
      [good.slice(0, 60), 'damaged'],
      [`${good.slice(0, 40)}AAAA${good.slice(44)}`, 'damaged'],
      ['#v1.', 'damaged'],
      ['#v1.%%%', 'damaged'],
      ['#install', 'damaged'],
      [pack('not JSON'), 'damaged'],
      [pack('null'), 'damaged'],
      [fragmentOf({source: 1}), 'damaged'],
      [good.replace('v1', 'v2'), 'newer format'],
      [fragmentOf({source: 'a'.repeat(1_000_000)}), 'over 1 MB'],
      [pack(Buffer.alloc(200_000_000)), 'over 1 MB']
    ].entries()) {
      await write('Source', `Mine ${index}`)
      await go(fragment)
      expect(await page.getByRole('alert').textContent(), `link ${index}`).toContain(message)
      expect(await read('Source')).toBe(`Mine ${index}`)
      await page.getByRole('button', {name: 'Dismiss'}).click()
    }
    expect(logged).toEqual([])
  })

  test('a bad link takes no edit out of the address, so a reload keeps it', async () => {
    const {page, editor, preview, shows} = await open({})
    await editor('Source').click()
    // In one task, so that the edit cannot have been saved.
    await page.evaluate(async () => {
      document.execCommand('insertText', false, 'Just typed')
      await null
      location.assign('#v1.cut')
    })
    await page.waitForURL((url) => url.hash.startsWith('#v1.eJ'))
    expect(await page.getByRole('alert').textContent()).toContain('damaged')
    await page.reload()
    await shows('Just typed')

    // The bad link is no step on the way back.
    await page.goBack()
    await preview.filter({hasNotText: 'Just typed'}).waitFor({state: 'attached'})
    expect(page.url()).toBe(home + fragmentOf({}))
  })

  test('a first visit by a bad link shows the opening page, and keeps that link', async () => {
    const {page, shows} = await openPlayground(`${home}#v1.cut`)
    await shows('Read the tide')
    expect(await page.getByRole('alert').textContent()).toContain('damaged')
    expect(page.url()).toBe(`${home}#v1.cut`)
  })

  test('a document that is too large for a link says so, and leaving asks first', async () => {
    const {page, write, editor, shows} = await open({source: 'x'.repeat(999_000)})
    const link = page.url()
    await editor('Source').focus()
    await page.keyboard.type('#')
    await page.keyboard.insertText(' long'.repeat(300))
    await page.getByRole('button', {name: 'Copy link'}).click()
    expect(await page.getByRole('alert').textContent()).toContain('too large for a link')

    const asked = page.waitForEvent('dialog')
    await page.evaluate('setTimeout(() => location.reload())')
    await (await asked).dismiss()

    await write('Source', 'Short')
    await shows('Short')
    await page.getByRole('alert').waitFor({state: 'hidden'})
    expect(page.url()).not.toBe(link)
  })

  test('a browser that refuses the clipboard gets the link in the address bar', async () => {
    const {page} = await openPlayground(
      await serveWith({'Permissions-Policy': 'clipboard-write=()'})
    )
    await page.getByRole('button', {name: 'Copy link'}).click()
    expect(await page.getByRole('alert').textContent()).toContain('address bar')
    expect(page.url()).toContain('#v1.')
  })
})

describe('a script in a shared link', () => {
  const code = 'top.ran=1'
  const markup = `<img src=data:, onerror=${code}><script>${code}</script>`
  const url = `javascript:${code}`
  const draft = {
    source: [
      `---\nown: ${markup}\n---`,
      `<script>${code}</script>`,
      `<img src="data:," onerror="${code}"> <svg onload="${code}"></svg>`,
      `<details open ontoggle="${code}"><summary>Open</summary></details>`,
      `<iframe srcdoc="${markup}"></iframe>`,
      `<a onclick="${code}">one</a> <a href="${url}">two</a> [three](${url}) [four]({$url})`,
      `{$markup} {$own} $\\href{${url}}{five}$`,
      `<Tip title={$markup} onclick="${code}">Tip</Tip>`,
      `<Gauge href={$url} size="${markup}" />`,
      `<Diagram type="graphviz">digraph { six [URL="${url}"] }</Diagram>`,
      `<Diagram type="mermaid">\ngraph LR\n  seven["${markup}"]\n  click seven "${url}"\n</Diagram>`,
      'The end'
    ].join('\n\n'),
    variables: JSON.stringify({markup, url}),
    schema: JSON.stringify({
      components: {
        Tip: {props: {title: {type: 'string'}, onmouseover: {type: 'string', default: code}}},
        Gauge: {
          description: markup,
          props: {
            src: {type: 'string', default: url},
            note: {type: 'string', default: markup},
            size: {type: 'enum', values: [`<img src onerror=${code}>`]}
          }
        }
      }
    }),
    // No part of the format.
    html: 'allow'
  }
  const sendToFrame = (page) =>
    page.evaluate((html) => frames[0].postMessage(`${html}Sent`, location.origin), markup)

  test.for([
    ['as it is served', {}],
    ['even with no policy', {bypassCSP: true}]
  ])('does not run, %s', async ([, options]) => {
    const {page, preview, shows, select, write, problems} = await open(draft, options)
    await shows('The end')
    await preview.locator('.rdx-mermaid svg').waitFor()

    const live = await preview.evaluate((article) =>
      [...article.querySelectorAll('*')]
        .filter(
          ({localName, attributes}) =>
            ['script', 'iframe'].includes(localName) ||
            [...attributes].some(({name, value}) =>
              /^on|(href|src)=javascript/.test(`${name}=${value}`)
            )
        )
        .map(({outerHTML}) => outerHTML)
    )
    expect(live).toEqual([])
    expect(await preview.locator('.rdx-title').textContent()).toBe(markup)
    expect((await problems.allTextContents()).join()).toContain(`takes <img src onerror=${code}>`)

    for (const link of await preview.locator('a:visible').all()) await link.click()
    await preview.locator('.rdx-tip').click()
    for (const name of ['HTML', 'mdast', 'hast', 'RDX AST', 'Variables']) await select(name)
    await write('Schema', JSON.stringify({[markup]: 1}))
    await page.hover('.cm-lintRange:visible')
    expect(await page.textContent('.cm-diagnostic')).toContain('onerror')

    expect(await page.evaluate('window.ran')).toBeUndefined()
    expect(page.context().pages()).toHaveLength(1)
  })

  test('would be seen to run, had it been neither cleaned nor refused', async () => {
    const {page, shows} = await open({source: 'Ready'}, {bypassCSP: true})
    await shows('Ready')
    await sendToFrame(page)
    await page.waitForFunction('window.ran')
  })

  test('is refused by the pages’ own policies too, on a host that sends none', async () => {
    const {page, shows, logged} = await openPlayground(await serveWith({}))
    await shows('Read the tide')
    await sendToFrame(page)
    await expect.poll(() => logged.join(), slow).toContain('inline event handler')

    // A timer's text is evaluated by the page, where the policy holds, and not by the debugger.
    for (const frame of page.frames()) await frame.evaluate(`setTimeout("${code}")`)
    const refusals = () => logged.filter((line) => line.includes('unsafe-eval'))
    await expect.poll(refusals, slow).toHaveLength(2)
    expect(await page.evaluate('window.ran')).toBeUndefined()
  })

  test('cannot tell a host who opened it: only a `data:` image loads', async () => {
    const image = `${server.url}/tools/tide.png`
    const {page, write, preview, shows, logged} = await open({})
    const requests = []
    page.on('request', (request) => requests.push(request.url()))
    const inline = `data:image/png;base64,${png.toString('base64')}`
    await write('Source', `![Chart](${image}) <video poster="${image}"></video> ![Own](${inline})`)

    await shows(`Not loaded: Chart, ${image}`)
    await expect.poll(() => preview.locator('img').evaluate((node) => node.naturalWidth)).toBe(4)
    expect(requests).not.toContain(image)
    expect(logged).toEqual([])
  })
})

test('the keyboard reaches everything, and no editor traps it', async () => {
  const {page, rendered, editor, preview} = await open({source: `{$a}\n\n${tabs}`})
  await preview.getByRole('tab', {name: 'Ebb'}).waitFor()
  const press = async (key) => {
    await page.keyboard.press(key)
    return page.evaluate(() => {
      const {ariaLabel, title, textContent} = document.activeElement
      return ariaLabel || title || textContent.trim()
    })
  }

  for (const [key, name] of [
    ['Tab', 'Reset'],
    ['Tab', 'Copy link'],
    ['Tab', 'Source'],
    ['ArrowLeft', 'Variables'],
    ['ArrowRight', 'Source'],
    ['Tab', 'Source'],
    ['F8', 'Source']
  ]) {
    expect(await press(key)).toBe(name)
  }
  expect(await page.evaluate('String(getSelection())')).toBe('{$a}')

  expect(await press('Tab')).toContain('Undefined variable')
  expect(await press('Tab')).toBe('Preview')
  await press('Tab')
  await press('ArrowRight')
  expect(await preview.getByRole('tabpanel').innerText()).toBe('In')

  await press('Shift+Tab')
  expect(await press('End')).toBe('RDX AST')
  await rendered()
  expect(await editor('RDX AST').textContent()).toContain('"root"')
})

test.for([
  ['light', 1280],
  ['dark', 1280],
  ['light', 320],
  ['dark', 320]
] as const)('%s, %i wide: it fits, and axe finds nothing', async ([colorScheme, width]) => {
  const playground = await open(undefined, {colorScheme, viewport: {width, height: 800}})
  const {page, preview, write, select, go} = playground
  await preview.locator('.katex').first().waitFor()
  for (const frame of page.frames()) await frame.evaluate(axe.source)

  async function check(): Promise<void> {
    const {violations} = await page.evaluate<axe.AxeResults>('axe.run()')
    expect(violations.map(({id, nodes}) => [id, nodes.map(({html}) => html)])).toEqual([])
    for (const frame of page.frames()) {
      const overflow = 'document.documentElement.scrollWidth - innerWidth'
      expect(await frame.evaluate(overflow)).toBeLessThanOrEqual(0)
    }
  }

  await check()
  const background = await preview.evaluate(() => getComputedStyle(document.body).backgroundColor)
  expect(background === 'rgb(255, 255, 255)').toBe(colorScheme === 'light')

  await write('Source', '# Tides\n\n<Tip titel="a">{$b} ![c](d.png)</Tip>\n\n<Note>')
  await go('#v1.cut')
  await page.getByRole('alert').waitFor()
  await check()
  await select('Schema')
  for (const name of ['HTML', 'mdast']) {
    await select(name)
    await check()
  }
})

test.for(['start', 'dev'])('`npm run %s` serves it', async (script) => {
  const command = (port) => ['npm', 'run', script, '--', '--host', '127.0.0.1', '--port', port]
  const {url, stop} = await startServer(command, {cwd: site.folder})
  onTestFinished(stop)
  const {preview} = await openPlayground(url)
  await preview.locator('.katex').first().waitFor()
})
