import {join} from 'node:path'
import {describe, expect, onTestFinished, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {run, serveFolder, startServer} from '../support/server.js'
import {createSite} from '../support/site.js'
import {clickWhenHydrated} from './next/hydration.js'
import {withReloads} from './next/recovery.js'

const body = `---
title: Brest
---
# {$title}

<Counter start={2} data={{"a": [1]}} port={$title} />

Sum {1 + 1} {$typo}
`

const files = {
  'next.config.mjs': `
import createMDX from '@next/mdx'

const schema = {components: {Counter: {props: {start: {type: 'number'}, data: {type: 'object'}, port: {type: 'string'}}}}}
const options = {remarkPlugins: ['remark-rdx', ['rdx-schema', schema]], rehypePlugins: ['rehype-rdx']}

export default createMDX({extension: /\\.(md|mdx|rdx)$/, options})({
  output: 'export',
  trailingSlash: true,
  pageExtensions: ['js', 'md', 'mdx', 'rdx']
})`,
  'mdx-components.js': `
import {Counter} from './counter.js'
export const useMDXComponents = () => ({Counter})`,
  'counter.js': `'use client'
import {useState} from 'react'
export function Counter({start, ...rest}) {
  const [count, setCount] = useState(start)
  return <button onClick={() => setCount(count + 1)}>{count} {JSON.stringify(rest)}</button>
}`,
  'app/layout.js': `
export const metadata = {icons: 'data:,'}
export default function Layout({children}) {
  return <html lang="en"><body><main>{children}</main></body></html>
}`,
  'app/md/page.md': `${body}\n<!-- note -->\n<p class="a">\`\${a}\`<br>"&lt;/script>"</p>`,
  'app/rdx/page.rdx': body,
  'app/mdx/page.mdx': body
}

const broken = '# Brest\n\n<Counter start="2" />'

describe.each(['--turbopack', '--webpack'])('@next/mdx with %s', (bundler) => {
  function newSite(more = {}) {
    const site = createSite({packages: 'test/hosts/next', files: {...files, ...more}})
    onTestFinished(site.remove)
    const cwd = site.folder
    return {...site, cwd, build: () => run(['next', 'build', bundler], {cwd})}
  }

  test('builds pages that hydrate, and prints each warning once', async () => {
    const site = newSite()
    const {code, output} = await site.build()
    expect(code, output).toBe(0)
    expect(output.match(/page\.\w+:\d+:\d+(?=: warning: )/g)?.sort()).toEqual([
      'page.md:8:13',
      'page.mdx:8:13',
      'page.rdx:8:13'
    ])

    const server = await serveFolder(join(site.folder, 'out'))
    onTestFinished(server.stop)
    const {page, problems} = await openPage('about:blank')

    for (const [route, text] of [
      ['md', 'Sum {1 + 1} {$typo}\n`$' + '{a}`"</script>"'],
      ['rdx', 'Sum {1 + 1} {$typo}'],
      ['mdx', 'Sum 2 {$typo}']
    ]) {
      await page.goto(`${server.url}/${route}/`, {waitUntil: 'networkidle'})
      await clickWhenHydrated(page.getByRole('button'))
      const main = async () => (await page.textContent('main')).replace(/\n+/g, '\n')
      await expect
        .poll(main, {timeout: 60_000})
        .toBe(`Brest\n3 {"data":{"a":[1]},"port":"Brest"}\n${text}`)
    }
    expect(problems).toEqual([])
  })

  test('fails with the place of each error', async () => {
    const site = newSite({'app/md/page.md': 'a\n\n</Counter>', 'app/mdx/page.mdx': broken})
    const {code, output} = await site.build()
    expect(code, output).toBe(1)
    expect(output).toMatch(/page\.md:3:1: .*unexpected-closing-tag/)
    expect(output).toMatch(/page\.mdx:3:10: .*prop-type/)
  })

  test('shows errors in the dev overlay, and recovers when they are mended', async () => {
    const site = newSite({'app/missing/page.md': 'a\n\n<Chart />'})
    const command = (port) => ['next', 'dev', bundler, '--hostname', '127.0.0.1', '--port', port]
    const server = await startServer(command, site)
    onTestFinished(server.stop)
    const {page} = await openPage('about:blank')
    page.setDefaultTimeout(90_000)
    // An edit made before the page listens for changes would be missed.
    const listening = page
      .waitForEvent('websocket')
      .then((socket) => socket.waitForEvent('framereceived'))
    await page.goto(`${server.url}/md/`)
    await listening
    await clickWhenHydrated(page.locator('main button'))
    const shows = (locator) => withReloads(page, () => locator.first().waitFor({timeout: 1000}))
    const overlay = (text) => shows(page.locator('nextjs-portal').getByText(text))

    site.write({'app/md/page.md': broken})
    await overlay('page.md:3:10')
    site.write({'app/md/page.md': '# Mended'})
    await shows(page.getByRole('heading', {name: 'Mended'}))

    await page.goto(`${server.url}/missing/`)
    await overlay('page.md:3:1: Expected component `Chart`')
  })
})
