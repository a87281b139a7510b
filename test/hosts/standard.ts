// One document with each of rdx-core's features, and what every host has to make of it.
import {expect} from 'vitest'

/** The site has to provide `Theorem`, as an `output` with its props as JSON. */
export const standardDocument = `# Standard

<TableOfContents />

## Parts

<Tip>See {@fig:flow} and {@thm:tide}.</Tip>

<Theorem id="thm:tide" title="Tides" />

<Tabs>
  <Tab label="Ebb">Out</Tab>
  <Tab label="Flood">In</Tab>
</Tabs>

~~~js title="tide.js"
const height = 6
~~~

## Drawings

$$
\\sqrt{x} + \\frac{1}{2}
$$

<Diagram id="fig:flow" type="graphviz" caption="Flow">
  digraph { moon -> sea }
</Diagram>

<Diagram type="mermaid">
  graph LR
    Gauge --> Table
</Diagram>
`

export async function expectStandardDocument(page): Promise<void> {
  const style = (selector: string, name: string) =>
    page.$eval(selector, (node, name) => getComputedStyle(node)[name], name)
  const namespace = (selector: string) => page.$eval(selector, (node) => node.namespaceURI)
  const texts = (selector: string) => page.locator(selector).allTextContents()

  await page.waitForSelector('.rdx-mermaid svg', {timeout: 120_000})
  await page.getByRole('tab', {name: 'Flood'}).click()
  expect(await page.getByRole('tabpanel').innerText()).toBe('In')
  expect(await page.locator('.rdx-code .rdx-copy').count()).toBe(1)

  expect(await texts('.rdx-contents a')).toEqual(['Parts', 'Drawings'])
  expect(await texts('.rdx-tip .rdx-ref')).toEqual(['Figure 1', 'Theorem 1'])
  expect(JSON.parse(await page.textContent('output'))).toEqual({
    id: 'thm:tide',
    title: 'Tides',
    number: '1'
  })

  expect(await style('.rdx-tip', 'backgroundColor')).not.toBe('rgba(0, 0, 0, 0)')
  expect(await style('.rdx-code span[style]', 'color')).not.toBe(await style('h1', 'color'))
  expect(await namespace('math mfrac')).toBe('http://www.w3.org/1998/Math/MathML')
  expect(await namespace('[id="fig:flow"] ellipse')).toBe('http://www.w3.org/2000/svg')
  expect(
    await page.evaluate(async () => (await document.fonts.load('1em KaTeX_Main')).length)
  ).toBe(1)
}
