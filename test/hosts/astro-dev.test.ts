import {readFileSync, symlinkSync} from 'node:fs'
import {join, relative} from 'node:path'
import {beforeAll, describe, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {folderWith} from '../support/folder.js'
import {png} from '../support/png.js'
import {startServer} from '../support/server.js'
import {createAstroSite, versions} from './astro-site.js'
import {expectStandardDocument, standardDocument} from './standard.js'

const page = (text: string, layout = '../Layout.astro') =>
  `---\ntitle: Page\nlayout: ${JSON.stringify(layout)}\n---\n\n${text}\n`
const entry = (text: string, title = 'Entry') => `---\ntitle: ${title}\n---\n\n\n${text}\n`

const patience = {timeout: 90_000}

const documents = {
  'src/pages/index.rdx': page('<Counter id="island" start={1} />'),
  'src/pages/edit.rdx': page('# First'),
  'src/pages/config.rdx': page('# {$site.name}\n\n<Notice type="tip" />'),
  'src/pages/component.rdx': page('<Spread />'),
  'src/pages/image.rdx': page('# Image\n\n![](../late.png)'),
  'src/pages/blueprint.rdx': '---\nblueprint: paper\n---\n<Note>Text</Note>',
  'src/pages/files.rdx': page('# Files'),
  'src/pages/standard.rdx': page(standardDocument),
  'src/docs/whole.rdx': entry('<Include src="../parts/part.rdx" />'),
  'src/parts/part.rdx': '# Part',
  'src/docs/edit.rdx': entry('# First'),
  'src/docs/broken.rdx': entry('<Notice>')
}

describe.each(versions)('the dev server of Astro %i', (version) => {
  let site: ReturnType<typeof createAstroSite>
  let server: Awaited<ReturnType<typeof startServer>>

  beforeAll(async () => {
    site = createAstroSite(version, documents)
    const command = (port) => ['astro', 'dev', '--host', '127.0.0.1', '--port', port]
    server = await startServer(command, {cwd: site.folder})
    return () => server.stop().then(site.remove)
  })

  /** Opens a page, and never reloads it: that is the server's job. */
  async function watch(route: string) {
    const {page} = await openPage('about:blank')
    page.setDefaultTimeout(patience.timeout)
    let connected = false
    page.on('request', (request) => {
      if (request.isNavigationRequest()) connected = false
    })
    page.on('console', (message) => {
      if (message.text() === '[vite] connected.') connected = true
    })
    // A page that is still loading would not hear of the next edit.
    const listening = () => expect.poll(() => connected, patience).toBe(true)
    await page.goto(server.url + route)
    await listening()

    async function shows(selector: string, text: string | RegExp) {
      await page.locator(selector, {hasText: text}).waitFor({state: 'attached'})
      await listening()
    }
    const overlay = (text: RegExp) => shows('vite-error-overlay #message-content', text)
    return {page, shows, overlay}
  }

  async function serves(route: string, text: string) {
    const html = async () => (await fetch(server.url + route)).text()
    await expect.poll(html, patience).toContain(text)
  }

  test('hydrates an island', async () => {
    const {page, shows} = await watch('/')
    await page.waitForSelector('astro-island:not([ssr])', {state: 'attached'})
    await page.click('button')
    await shows('button', '2')
    expect(await page.textContent('#island')).toBe('2no children')
  })

  test.each([
    ['a page', '/edit', 'src/pages/edit.rdx', page],
    ['an entry', '/docs/edit', 'src/docs/edit.rdx', entry]
  ])('reloads %s, shows its errors, and recovers', async (_, route, path, wrap) => {
    const {page, shows, overlay} = await watch(route)
    const edit = (text: string) => site.write({[path]: wrap(text)})
    await shows('h1', 'First')

    edit('# Second\n\n<Notice>{$nothing}</Notice>')
    await shows('h1', 'Second')
    await page.waitForFunction(() => {
      const aside = document.querySelector('aside')
      return aside && getComputedStyle(aside).color === 'rgb(1, 2, 3)'
    })
    expect(server.output()).toContain(`${path}:8:9: warning:`)

    edit('<Notice type="x" />')
    await overlay(/edit\.rdx:6:9: error: .*\[enum-value]/)
    edit('A <Nobody />')
    await overlay(/edit\.rdx:6:3: error: .*<Nobody>/)

    edit('# Third')
    await shows('h1', 'Third')
    expect(await page.locator('vite-error-overlay').count()).toBe(0)
  })

  test('serves the styles and scripts of the standard components', async () => {
    await expectStandardDocument((await watch('/standard')).page)
  })

  test('reloads when an included file changes, and names it in errors', async () => {
    const {shows, overlay} = await watch('/docs/whole')
    const edit = (text: string) => site.write({'src/parts/part.rdx': text})
    await shows('h1', 'Part')

    edit('\n<Notice type="x" />')
    await overlay(/part\.rdx:2:9: error: .*\[enum-value]/)
    edit('\nA <Nobody />')
    await overlay(/part\.rdx:2:3: error: .*<Nobody>/)
    edit('\n\n![](none.png)')
    await overlay(/part\.rdx:3:1: error: .*\[invalid-image]/)
    edit('# Edited')
    await shows('h1', 'Edited')
  })

  test('starts with a broken entry, and recovers', async () => {
    const {shows, overlay} = await watch('/docs/broken')
    await overlay(/broken\.rdx:6:1: error: .*\[unclosed-tag]/)

    site.write({'src/docs/broken.rdx': entry('# Mended')})
    await shows('h1', 'Mended')
  })

  test("takes an entry's new frontmatter", async () => {
    site.write({'src/docs/edit.rdx': entry('', 'Retitled')})
    // No request until the store is written: Astro 7 can keep the data that one in flight has read.
    const store = () => readFileSync(join(site.folder, '.astro/data-store.json'), 'utf8')
    await expect.poll(store, patience).toContain('Retitled')
    await serves('/docs/edit', '<title>Retitled</title>')
  })

  test('serves a new page', async () => {
    site.write({'src/pages/new.rdx': page('# New')})
    await serves('/new', '<h1 id="new">New</h1>')
  })

  test('reloads when a component changes', async () => {
    const {shows} = await watch('/component')
    site.write({'src/Spread.astro': '<h1>Changed</h1>'})
    await shows('h1', 'Changed')
  })

  test('reloads when a blueprint changes, and refuses one of another framework', async () => {
    const {shows, overlay} = await watch('/blueprint')
    await shows('article .rdx-note', 'Text')

    site.write({
      'src/Paper.astro': `---\nimport Note from './Heading.astro'\nexport const components = {Note}\n---
        <html><head></head><body><main><slot /></main></body></html>`
    })
    await shows('main h2[data-own]', 'Text')

    site.write({'src/pages/blueprint.rdx': '---\nblueprint: react\n---'})
    await overlay(/blueprint\.rdx:2:1: error: .*is a React component.*\[unsupported-layout]/)
    site.write({'src/pages/blueprint.rdx': page('# Mended')})
    await shows('h1', 'Mended')
  })

  test('recovers when a missing image is added', async () => {
    const {shows, overlay} = await watch('/image')
    await overlay(/image\.rdx:8:1: error: The image .*late\.png.* does not exist/)
    site.write({'src/late.png': png})
    await shows('h1', 'Image')
  })

  test('imports only images and layouts of the project', async () => {
    const outside = folderWith({'a.png': png, 'A.astro': '<slot />'})
    const pages = join(site.folder, 'src/pages')
    site.write({'src/run.js': '', 'src/run.js?.png': png, 'node_modules/x/A.astro': '<slot />'})
    symlinkSync(join(outside, 'a.png'), join(site.folder, 'src/out.png'))
    symlinkSync(join(outside, 'A.astro'), join(site.folder, 'src/Out.astro'))
    symlinkSync('run.js', join(site.folder, 'src/script.png'))

    const images = [
      ['../run.js', 'has the wrong type'],
      ['../run.js?.png', 'has the wrong type'],
      ['../run.js%3F.png', 'in its path'],
      ['../script.png', 'has the wrong type'],
      ['../out.png', 'is outside the project'],
      ['@/out.png', 'is outside the project'],
      [relative(pages, join(outside, 'a.png')), 'is outside the project'],
      [relative(pages, join(outside, 'none.png')), 'is outside the project'],
      ['a%00.png', 'does not exist']
    ]
    const layouts = [
      ['../run.js', 'has the wrong type'],
      ['../run.js?.astro', 'does not exist'],
      ['../Out.astro', 'is outside the project'],
      [join(outside, 'A.astro'), 'is outside the project'],
      ['../../node_modules/x/A.astro', 'is outside the project'],
      ['astro/components/Debug.astro', 'is outside the project']
    ]
    const escaped = (text) => text.replace(/[.?]/g, '\\$&')
    async function reports(pattern: string) {
      const output = () => fetch(`${server.url}/files`).then(server.output)
      await expect.poll(output, patience).toMatch(new RegExp(`files\\.rdx:${pattern}`))
    }

    site.write({'src/pages/files.rdx': page(images.map(([src]) => `![](${src})`).join('\n'))})
    for (const [index, [, fault]] of images.entries()) {
      await reports(`${index + 6}:1: error: The image .*${fault}`)
    }
    for (const [layout, fault] of layouts) {
      site.write({'src/pages/files.rdx': page('', layout)})
      await reports(`3:1: error: The layout .${escaped(layout)}. ${fault}`)
    }
  })

  test('reloads when the config or its schema changes, and recovers from a broken one', async () => {
    const {shows, overlay} = await watch('/config')
    const config = (name) =>
      `export default {schema: './schema.json', variables: {site: {name: '${name}'}}}`

    site.write({'rdx.config.js': config('Currents')})
    await shows('h1', 'Currents')
    site.write({'schema.json': '{"strict": true, "components": {}}'})
    await overlay(/config\.rdx:8:1: error: .*\[unknown-component]/)
    site.write({'schema.json': '{"components": {}}'})
    await shows('h1', 'Currents')

    site.write({'rdx.config.js': 'export default {'})
    await overlay(/rdx\.config\.js:1:\d+: error/)
    site.write({'rdx.config.js': config('Waves')})
    await shows('h1', 'Waves')
  })
})
