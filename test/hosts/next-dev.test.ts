import {afterAll, beforeAll, describe, expect, onTestFailed, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {bareApp, bundlers, nextServer} from '../support/next.js'
import {createSite} from '../support/site.js'
import {clickWhenHydrated} from './next/hydration.js'
import {withReloads} from './next/recovery.js'
import {awkward, files} from './next/site.js'
import {expectStandardDocument} from './standard.js'

const eventually = (read) => expect.poll(read, {timeout: 90_000, interval: 250})
const schema = (type) => JSON.stringify({components: {Tide: {props: {height: {type}}}}})

describe.each(bundlers)('next dev under %s', (bundler) => {
  async function start(more) {
    const site = createSite({packages: 'test/hosts/next', files: more})
    const server = await nextServer(site.folder, 'dev', `--${bundler}`)
    const stop = () => server.stop().then(site.remove)
    // For an edit that the watcher has missed, as it may while it compiles the one before.
    let last = {}
    const write = (files) => {
      last = files
      site.write(files)
    }
    return {write, saveAgain: () => site.write(last), url: server.url, output: server.output, stop}
  }

  async function open({url, output}, path = '') {
    onTestFailed(() => console.error(output()))
    const {page, problems} = await openPage('about:blank')
    // An edit made before the page listens for changes would be missed.
    const listening = page
      .waitForEvent('websocket', {timeout: 120_000})
      .then((socket) => socket.waitForEvent('framereceived', {timeout: 120_000}))
    await page.goto(url + path, {timeout: 120_000})
    await listening
    // A reload may be under way, and take the page from under a read.
    const read = (selector) => () =>
      page
        .locator(selector)
        .allTextContents()
        .then((texts) => texts.join('\n'), String)
    return {page, problems, main: read('main'), overlay: read('[data-nextjs-dialog]')}
  }

  describe('a new site', () => {
    let dev: Awaited<ReturnType<typeof start>>
    beforeAll(async () => {
      dev = await start({...bareApp, 'app/page.rdx': '# One'})
    })
    afterAll(() => dev?.stop())

    test('follows each edit, shows each error, and recovers', async () => {
      const {page, main, overlay} = await open(dev)
      const shows = (text) =>
        withReloads(
          page,
          async () => expect([await main(), await overlay()]).toEqual([text, '']),
          dev.saveAgain
        )
      const reports = (text) =>
        withReloads(page, async () => expect(await overlay()).toMatch(text), dev.saveAgain)
      await eventually(main).toBe('One')

      dev.write({'app/page.rdx': '---\ntitle: Second\n---\n# Two {$port}'})
      await eventually(main).toBe('Two {$port}')
      await eventually(() => page.title()).toBe('Second')
      await eventually(dev.output).toContain('app/page.rdx:4:7: warning: Undefined variable')

      dev.write({
        'schema.json': schema('number'),
        'rdx.config.ts': "export default {schema: 'schema.json', variables: {port: 'Brest'}}"
      })
      await shows('Two Brest')

      dev.write({'app/page.rdx': '# Three\n\n<Tide>'})
      await reports(/app\/page\.rdx:3:1: error: .*\[unclosed-tag\]/)
      dev.write({'app/page.rdx': '# Four'})
      await shows('Four')

      dev.write({'app/page.rdx': '<Tide height={6} />'})
      await reports('app/page.rdx:1:1: error: Nothing provides')
      dev.write({
        'rdx-components.jsx': 'export const components = {Tide: (p) => <b>{p.height} m</b>}'
      })
      await shows('6 m')

      dev.write({'schema.json': schema('string')})
      await reports(/app\/page\.rdx:1:7: error: .*\[prop-type\]/)
      dev.write({'schema.json': '{\n  oops'})
      await reports('schema.json:2:3: error:')
      dev.write({'schema.json': schema('number')})
      await shows('6 m')

      dev.write({'part.rdx': 'Part', 'app/page.rdx': '<Include src="../part.rdx" />'})
      await shows('Part')
      dev.write({'part.rdx': '\n<Tide height="6" />'})
      await reports(/part\.rdx:2:7: error: .*\[prop-type\]/)
      dev.write({'part.rdx': '<Colophon>Standard</Colophon>'})
      await shows('Standard')
      dev.write({'rdx-components.jsx': "export const components = {Colophon: () => 'Own'}"})
      await shows('Own')

      dev.write({'rdx.config.ts': "export default {blueprints: {default: './frame.jsx'}}"})
      await reports('Cannot find the layout of the blueprint `default`')
      const frame = 'export default function Frame({children}) { return <>In {children}</> }'
      dev.write({'frame.jsx': frame})
      await shows('In Own')
      dev.write({'frame.jsx': `${frame}\nexport const components = {Colophon: () => 'Frame'}`})
      await shows('In Frame')
    })
  })

  // Only a development build of React warns about nesting, keys and attributes.
  describe('a site with every feature', () => {
    let dev: Awaited<ReturnType<typeof start>>
    beforeAll(async () => {
      dev = await start({...files, 'app/page.rdx': awkward})
    })
    afterAll(() => dev?.stop())

    test('hydrates with no warning', async () => {
      const {page, problems} = await open(dev)
      const button = page.locator('main button:not(.rdx-copy)')
      await clickWhenHydrated(button)
      await eventually(() => button.textContent()).toBe('2')
      expect(problems).toEqual([])
    })

    test('hydrates the standard components, code, math and diagrams with no warning', async () => {
      const {page, problems} = await open(dev, '/standard')
      await expectStandardDocument(page)
      expect(problems).toEqual([])
    })

    test('follows an edit to a document that a client component imports', async () => {
      const {page, main} = await open(dev, '/client')
      await clickWhenHydrated(page.locator('main button'))
      await eventually(main).toContain('6')

      // Turbopack subscribes to each chunk on its own, and gives no sign of when that is done.
      let saves = 0
      const save = () => {
        dev.write({'note.rdx': `Edited ${++saves}`})
        return main()
      }
      await expect.poll(save, {timeout: 90_000, interval: 3000}).toMatch(/^Edited \d+$/)
    })
  })
})
