import {h} from 'hastscript'
import {graphviz} from 'rdx-components/graphviz'
import {expect, test} from 'vitest'
import {createProcessor} from './render.js'

const diagram = (type, body) => `<Diagram type="${type}">\n${body}\n</Diagram>\n`

async function draw(source, diagrams = {graphviz}) {
  const file = await createProcessor({diagrams}).process(source)
  return {html: String(file), rules: file.messages.map(({ruleId}) => ruleId), file}
}

test('Mermaid is left for the script, and a type with no renderer warns', async () => {
  expect((await draw(diagram('mermaid', 'graph LR'))).rules).toEqual([])
  const {html, rules} = await draw(diagram('d2', 'a <-> b'))
  expect(rules).toEqual(['missing-diagram-renderer'])
  expect(html).toContain('a &#x3C;-> b</pre>')
})

test('a renderer gives hast, or SVG that becomes an image', async () => {
  const page = diagram('d2', 'a')
  const sync = createProcessor({diagrams: {d2: (source) => h('svg', source)}})
  expect(String(sync.processSync(page))).toContain('<svg>a</svg>')

  const {html} = await draw(page, {d2: async () => '<svg onload="go()"></svg>'})
  expect(decodeURIComponent(/<img [^>]*src="(.*?)"/.exec(html)[1])).toBe(
    'data:image/svg+xml,<svg xmlns="http://www.w3.org/2000/svg" onload="go()"></svg>'
  )
})

test.for([
  ['throws', () => JSON.parse('{')],
  ['rejects', () => Promise.reject(new Error('no\u001b[2J'))],
  ['gives nothing', () => undefined],
  ['gives no SVG', async () => '502 Bad Gateway'],
  ['refuses the source', graphviz]
])('a renderer that %s costs one diagram', async ([, d2]) => {
  const {html, file} = await draw(`${diagram('d2', 'digraph { a -> }')}\nAfter`, {d2})
  expect(file.messages).toMatchObject([{ruleId: 'invalid-diagram', line: 1}])
  expect(file.messages[0].reason).not.toContain('\u001b')
  expect(html).toMatch(/data-rdx-error="invalid-diagram".*digraph.*After/s)
})

test('Graphviz draws in the colour of the text', async () => {
  const {html, rules} = await draw(diagram('graphviz', 'digraph { Moon -> Sea }'))
  expect(rules).toEqual([])
  expect(html).toMatch(/<svg [^>]*role="img".*stroke="currentColor".*>Moon<\/text>/s)
})

test('DOT cannot put a script, an image, a style or an id in the page', async () => {
  const dot = String.raw`digraph {
    stylesheet="https://example.invalid/a.css"
    a [URL="javascript:alert(1)", id="cookie", class="rdx-tabs"]
    b [image="https://example.invalid/a.png", URL="/ports"]
    c [fontname="x\" onload=\"alert(1)"]
    d [fontname="x\" fill=\"url(https://example.invalid/a.svg)"]
  }`
  const {html, rules} = await draw(diagram('graphviz', dot))
  expect(html).toContain('href="/ports"')
  expect(html).not.toMatch(/javascript:|<image|cookie|rdx-tabs| onload="|="url\(h|a\.css/)
  expect(rules).toContain('removed-html')
})

test('the ids of gradients are unique, and the same on every run', async () => {
  const page = diagram('graphviz', 'graph { a [style=filled, fillcolor="red:blue"] }').repeat(2)
  const {html} = await draw(page)
  const ids = [...html.matchAll(/ id="(.*?)"/g)].map((match) => match[1])

  expect(new Set(ids).size).toBe(2)
  for (const id of ids) expect(html).toContain(`fill="url(#${id})"`)
  expect(html).toContain('stop-color="red"')
  expect((await draw(page)).html).toBe(html)
})
