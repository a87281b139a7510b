import fc from 'fast-check'
import {createViewer} from 'rdx-core/view/text'
import {afterAll, beforeAll, expect, test} from 'vitest'
import {openPage} from '../support/browser.js'
import {readCases} from '../support/cases.js'
import {serveApp} from './react/serve.js'

let server: Awaited<ReturnType<typeof serveApp>>
beforeAll(async () => {
  server = await serveApp()
})
afterAll(() => server?.stop())

async function open(props?: object) {
  const query = props ? `?props=${encodeURIComponent(JSON.stringify(props))}` : ''
  const {page, problems} = await openPage(server.url + query, {
    permissions: ['clipboard-read', 'clipboard-write']
  })
  return {
    page,
    problems,
    show: (props) => page.evaluate((props) => window.show(props), props),
    text: async () => (await page.innerText('main')).replace(/\s+/g, ' ').trim()
  }
}

const tabs = '<Tabs>\n<Tab label="Ebb">Out</Tab>\n<Tab label="Flood">In</Tab>\n</Tabs>\n\n'
const fence = '```js\nconst height = 6\n```\n\n'

test('server HTML hydrates, and the standard components work, also in later content', async () => {
  const source = `---\ntitle: Brest\n---\n# {$title} {$site.name}\n\n${tabs}${fence}<Counter name="a" />

| a | b |
| - | -: |
| 1 | 2[^1] |

<table><tr> <td>bare &copy; row</td> </tr></table>

Before <div>a div</div> after, [outer <a href="/b">inner</a>](/a) <Gauge height={1} />

- [x] done

<svg viewBox="0 0 2 2" width="9"><path stroke-width="2" d="M0 0h2"/></svg>

[^1]: A note, {$ and a fault.\n\n`
  const {page, problems, show} = await open({source})

  await page.getByRole('tab', {name: 'Flood'}).click()
  await page.click('#a')
  await page.click('.rdx-copy')
  await page.waitForSelector('.rdx-copy[data-state=done]')
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('const height = 6')

  await show({source: source + tabs + fence})
  expect(await page.getByRole('tabpanel').allInnerTexts()).toEqual(['In', 'Out'])
  await page.getByRole('tab', {name: 'Ebb'}).last().press('ArrowRight')
  expect(await page.getByRole('tabpanel').allInnerTexts()).toEqual(['In', 'In'])
  expect(await page.textContent('#a')).toBe('1')
  // The app has a block of code of its own, which gets none.
  expect(await page.locator('.rdx-copy').count()).toBe(2)

  const [first, ...later] = await page.evaluate(() =>
    window.parsed.map(({messages, ...rest}) => ({...rest, rules: messages.map((m) => m.ruleId)}))
  )
  expect(first).toMatchObject({metadata: {title: 'Brest'}, toc: [{text: 'Brest Tides'}]})
  expect([first.rules, later.length]).toEqual([['invalid-variable'], 1])
  await show({source: first.tree})
  expect(await page.textContent('h1')).toBe('Brest Tides')

  // Nothing that the script did to the tabs and the code is left on what takes their place.
  await show({source: '<div><div>a</div><div>b</div><div>c</div></div>\n\n<pre>d</pre>'})
  expect(await page.locator('main :is([hidden], [role], button)').count()).toBe(0)
  expect(problems).toEqual([])
})

test('a stream keeps nodes and state, renders finished blocks no more, and shows no fault', async () => {
  const {page, problems, show, text} = await open()
  const start = '<Counter name="a" />\n\nFirst [link][x].\n\n<Box>\n<Counter name="b" />\n\nso'
  const whole = `${start} far\n</Box>\n\n${tabs}${fence}<Gauge height={2.5} /> {$site.name}[^n]\n\n[x]: /x\n[^n]: Note\n`
  const stream = (from, to) =>
    page.evaluate(
      ([whole, from, to]) => {
        for (let end = from; end <= to; end++) {
          window.show({source: whole.slice(0, end), streaming: true})
          if (document.querySelector('[data-rdx-error]')) throw new Error(whole.slice(0, end))
        }
      },
      [whole, from, to]
    )

  await stream(0, start.length)
  await page.click('#a')
  await page.click('#b')
  const paragraph = await page.$('main > p')
  const renders = await page.evaluate(() => window.renders)

  const inTabs = whole.indexOf('In</Tab>') + 2
  await stream(start.length, inTabs)
  await page.getByRole('tab', {name: 'Flood'}).click()
  await stream(inTabs, whole.length)
  await show({source: whole})

  expect(await page.locator('#a, #b').allTextContents()).toEqual(['1', '1'])
  expect(await page.evaluate(() => window.renders)).toEqual(renders)
  expect(await paragraph.evaluate((node) => node.isConnected && node.innerHTML)).toBe(
    'First <a href="/x">link</a>.'
  )
  expect(await page.getByRole('tabpanel').innerText()).toBe('In')

  await show({source: 'An answer <Gau', streaming: true})
  await show({source: 'Another\n\n<Box>\nopen', streaming: true})
  expect(await text()).toBe('Another open')
  await show({source: 'Another\n\n<Box>\nopen', streaming: false})
  expect(await page.getAttribute('[data-rdx-error]', 'data-rdx-error')).toBe('unclosed-tag')
  expect(problems).toEqual([])
})

test('a component that throws is caught in place, and is tried again when it changes', async () => {
  const {page, problems, show, text} = await open()
  const source = (height) =>
    `<Counter name="a" />\n\n<Box>\n<Panel height=${height}>m</Panel>\n</Box>`

  await show({source: source('{1}')})
  await page.click('#a')
  await show({source: source('"high"'), streaming: true})
  expect(await text()).toBe('1 m')
  await show({source: source('"high"')})
  expect(await text()).toBe('1 Cannot render `<Panel>`: height.toFixed is not a function m')
  expect(await page.locator('section > [data-rdx-error=component-error]').count()).toBe(1)
  await show({source: source('{2}')})
  expect(await text()).toBe('1 2.0m')
  expect(problems).toEqual([])
})

test('what throws on the server too is shown in place after hydration', async () => {
  const {page, text} = await open({source: '<Counter name="a" />\n\n<Gauge />\n\n<Panel />\n\nEnd'})
  await expect.poll(() => page.locator('[data-rdx-error]').count(), {timeout: 30_000}).toBe(2)
  await page.click('#a')
  expect(await text()).toMatch(/^1 Cannot render `<Gauge>`.*Cannot render `<Panel>`.*End$/)
})

test('with an asynchronous plugin, the newest result that is ready shows', async () => {
  const {page, problems, show, text} = await open()
  const ask = (source) => show({source, slow: true, fallback: 'Wait'})
  const finish = (source) => page.evaluate((source) => window.waiting[source](), source)
  const shows = (value) => expect.poll(text, {timeout: 30_000}).toBe(value)

  await ask('one')
  await shows('Wait')
  await finish('one')
  await shows('one')
  for (const source of ['two', 'three', 'four']) await ask(source)
  await shows('one')
  await finish('two')
  await shows('two')
  await finish('four')
  await shows('four')
  await finish('three')
  await ask('four')
  expect(await text()).toBe('four')
  expect(problems).toEqual([])
})

test('the browser’s HTML parser gives the tree and the messages that the server’s does', async () => {
  const {page} = await open()
  const piece = fc.constantFrom(
    ...`<div>|</div>|<p>|</p>|<b>|</b>|<a href="/a" title='>'>|</a>|<table>|<tr>|<td>|</table>|<li>|<br/>|<details open>|</details>|<pre>|</pre>|<textarea>a *b*</textarea>|<script>a<b</script>|<svg viewBox="0 0 1 1">|<path d="M0 0"/>|</svg>|<img alt="a" onload="b">|<form><input name="childNodes"></form>|<!--|-->|<div a="|<|&amp;|&copy|a| |*b*|\`c\`|{$v}|<A>|</A>|<A />|\n|\n\n|\n\n|- |> |# `.split(
      '|'
    )
  )
  const made = fc.sample(fc.array(piece, {maxLength: 10}), {seed: 6, numRuns: 600})
  const unclosed = ['a <textarea> b *c* d', 'a <b><script>b {$v} c\n\nd', '<div>\n<style>a\n\nb']
  const requests = [
    ...readCases().map(({input}) => input),
    ...unclosed,
    '```\n\na\n```',
    ...made.map((list) => list.join(''))
  ].map((source) => ({source, variables: {v: '<i>'}}))

  const summary = ({content, parsed}) => ({
    content,
    messages: parsed.messages.map(({reason, line, column}) => [reason.toLowerCase(), line, column])
  })
  const inBrowser = await page.evaluate(
    (requests) =>
      requests.map((request) => {
        const {content, parsed} = window.view(request)
        const messages = parsed.messages.map(({reason, line, column}) => ({reason, line, column}))
        return JSON.stringify({content, parsed: {messages}})
      }),
    requests
  )

  for (const [index, request] of requests.entries()) {
    const expected = summary(createViewer()(request, ['A']))
    expect
      .soft(summary(JSON.parse(inBrowser[index])), JSON.stringify(request.source))
      .toEqual(expected)
  }
})
