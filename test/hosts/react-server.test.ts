import {readdirSync, readFileSync} from 'node:fs'
import {join} from 'node:path'
import {expect, onTestFinished, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {bareApp, nextBuild, nextServer} from '../support/next.js'
import {createSite} from '../support/site.js'
import {clickWhenHydrated} from './next/hydration.js'

const source = `# {$name}

<Counter start={1}>
  <Later />
</Counter>

<Tabs>
  <Tab label="Ebb">Out</Tab>
  <Tab label="Flood">In</Tab>
</Tabs>

~~~js
const height = 6
~~~

<Broken>kept</Broken>

$x^2$ and {$1}
`

const files = {
  'app/layout.jsx': `import 'rdx-components/style.css'\n${bareApp['app/layout.jsx']}`,
  'client.jsx': `'use client'
    import {useState} from 'react'
    export function Counter({start, children}) {
      const [count, setCount] = useState(start)
      return <div><button id="count" onClick={() => setCount(count + 1)}>{count}</button>{children}</div>
    }
    export function Fuse() {
      const [lit, setLit] = useState(false)
      if (lit) throw new Error('blown')
      return <button id="fuse" onClick={() => setLit(true)}>Fuse</button>
    }`,
  'app/page.jsx': `
    import {katex} from 'rdx-components/katex'
    import {Rdx} from 'rdx-react'
    import {Counter, Fuse} from '../client'
    const math = katex()
    const components = {
      Counter,
      Fuse,
      Later: async () => <samp>{await Promise.resolve('from the server')}</samp>,
      async Broken() {
        throw new Error('no data')
      }
    }
    const Fault = ({ruleId}) => <mark>{ruleId}</mark>
    export default function Page() {
      return <Rdx source={${JSON.stringify(`${source}\n<Fuse />`)}} variables={{name: 'Tides'}} {...{components, math}} errorComponent={Fault} />
    }`,
  'app/away/page.jsx': `
    import {redirect} from 'next/navigation'
    import {Rdx} from 'rdx-react'
    export default function Page() {
      return <Rdx source="<Away />" components={{Away: () => redirect('/')}} />
    }`
}

test('a server component renders client and server components, and sends no parser', async () => {
  const site = createSite({packages: 'test/hosts/next', files})
  onTestFinished(site.remove)
  const build = await nextBuild(site.folder, 'turbopack')
  expect(build.code, build.output).toBe(0)

  const chunks = join(site.folder, '.next/static/chunks')
  const scripts = readdirSync(chunks, {recursive: true})
    .filter((name) => name.endsWith('.js'))
    .map((name) => readFileSync(join(chunks, name), 'utf8'))
    .join()
  const sent = ['rdx-tab-list', 'atxHeading', 'removed-html'].filter((word) =>
    scripts.includes(word)
  )
  expect(sent).toEqual(['rdx-tab-list'])

  const server = await nextServer(site.folder, 'start')
  onTestFinished(server.stop)
  const {page, problems} = await openPage(server.url)
  await clickWhenHydrated(page.locator('#count'))
  await page.getByRole('tab', {name: 'Flood'}).click()

  expect(await page.locator('h1, #count, samp, mark').allTextContents()).toEqual([
    'Tides',
    '2',
    'from the server',
    'component-error',
    'invalid-variable'
  ])
  expect(await page.getByRole('tabpanel').innerText()).toBe('In')
  expect(await page.locator('.rdx-copy, .katex, :text("kept")').count()).toBe(3)
  expect(problems).toEqual([])

  await clickWhenHydrated(page.locator('#fuse'))
  expect(await page.textContent('[data-rdx-error]')).toBe('Cannot render `<Fuse>`: blown')
  expect(await page.textContent('#count')).toBe('2')

  await page.goto(`${server.url}/away`)
  await page.waitForURL(`${server.url}/`)
})
