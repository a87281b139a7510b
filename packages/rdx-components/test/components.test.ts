import {fromHtml} from 'hast-util-from-html'
import {h} from 'hastscript'
import {createComponents, embeds, standard} from 'rdx-components'
import {validate} from 'rdx-schema'
import {describe, expect, test} from 'vitest'
import {descendants} from '../../../test/support/descendants.js'
import {createProcessor, render} from './render.js'

const names = Object.keys({...standard.components, ...embeds.components})
const elements = (html) => descendants(fromHtml(html, {fragment: true})).filter((n) => n.tagName)

test('the script can be imported on a server', async () => {
  await expect(import('rdx-components/client')).resolves.toBeDefined()
})

test('the table has the components of the schema, and embeds only if asked', () => {
  expect(Object.keys(createComponents()).sort()).toEqual(Object.keys(standard.components).sort())
  expect(Object.keys(createComponents({embeds: true})).sort()).toEqual(names.toSorted())
})

test.for([{labels: 'de'}, {embeds: 1}, {diagrams: {d2: 'd2'}}])('%j throws', (options) => {
  expect(() => createComponents(options)).toThrow(/Invalid rdx-components option/)
})

test('the schema gives its common props to no other component', () => {
  const schema = {extends: [standard, {components: {Card: {}}}]}
  const tree = createProcessor().parse('<Note target="web" />\n<Card target="x" />\n<Tab />\n<A />')
  expect(validate(tree, schema).map((fault) => `${fault.component} ${fault.ruleId}`)).toEqual([
    'Card unknown-prop',
    'Tab missing-prop'
  ])
})

describe.for(names)('%s', (name) => {
  const options = {embeds: true}
  const keys = 'title caption label number attribution method path name type src'.split(' ')
  const use = (value) =>
    `<${name} id="a" class="b c" ${keys.map((key) => `${key}=${value}`).join(' ')}>`

  test('keeps its name, id and class, and its props stay text', () => {
    const html = render(`${use('"<script>"')}\n\nWords\n\n</${name}>`, options)
    const [{properties}, ...inside] = elements(html)
    const idIsKey = name === 'Term' || name === 'Trans' || name in embeds.components

    expect(properties.dataRdx).toBe(name)
    expect(properties.className.slice(-2)).toEqual(['b', 'c'])
    expect(properties.id).toBe(idIsKey ? undefined : 'a')
    expect(inside.map(({tagName}) => tagName)).not.toContain('script')
    expect(html).toContain('Words')
  })

  test('takes odd props, and is no block in a sentence', () => {
    for (const value of ['"x"', '{{"type": "raw", "value": "<hr>"}}', '{null}', '{0}']) {
      const tags = elements(render(`A ${use(value)}word</${name}> <${name} />.`, options))
      expect(tags.map(({tagName}) => tagName).join(' ')).toMatch(/^p( (a|code|q|span|strong))+$/)
      expect(render(`${use(value)}</${name}>`, options)).not.toMatch(/\[object|undefined|<hr>/)
    }
  })
})

test.for([
  [
    '<Tip collapsible>a</Tip>',
    '<details class="rdx-callout rdx-tip" data-rdx="Tip"><summary class="rdx-title">Tip</summary><div class="rdx-body">a</div></details>'
  ],
  [
    '<TableFigure number="1.2" caption="Ports">a</TableFigure>',
    '<figure class="rdx-figure" data-rdx="TableFigure"><figcaption class="rdx-caption"><span class="rdx-caption-label">Table 1.2.</span> Ports</figcaption><div class="rdx-body">a</div></figure>'
  ],
  [
    '<Lemma number="2" title="Zorn">\na\n</Lemma>',
    '<div class="rdx-theorem rdx-statement" data-rdx="Lemma"><p><span class="rdx-theorem-head"><strong>Lemma 2</strong> (Zorn).</span> a</p></div>'
  ],
  [
    '<Steps>\nFirst:\n## A\na\n### B\n</Steps>',
    '<div class="rdx-steps" data-rdx="Steps"><p>First:</p><ol><li><h2>A</h2><p>a</p></li><li><h3>B</h3></li></ol></div>'
  ],
  [
    'A <Term id="ebb" href="#g" />',
    '<p>A <a class="rdx-term" data-rdx="Term" href="#g">ebb</a></p>'
  ],
  [
    '<Bibliography heading={false} target="print">a</Bibliography>',
    '<section class="rdx-bibliography rdx-print-only" data-rdx="Bibliography">a</section>'
  ],
  ['<TableOfContents />', '']
])('renders %j', ([source, html]) => {
  expect(render(source)).toBe(html)
})

test('labels can follow the file', () => {
  const labels = (file) => (file.data.matter.lang === 'de' ? {Figure: 'Abbildung'} : undefined)
  const figure = '<Figure number="1" caption="a" />'
  expect(render(`---\nlang: de\n---\n${figure}`, {labels})).toContain('Abbildung 1.')
  expect(render(figure, {labels})).toContain('Figure 1.')
})

describe('tabs', () => {
  const source = '<Tabs>\nIntro\n\n<Tab title="A">a</Tab>\n\n<Tab>b</Tab>\n</Tabs>'
  const buttons = (html) => [...html.matchAll(/role="tab">(.*?)</g)].map((match) => match[1])

  test('fall back on a title or a number, and keep what is in no tab', () => {
    expect(buttons(render(source))).toEqual(['A', 'Tab 2'])
    expect(render(source)).toContain('<p>Intro</p>')
  })

  test('work on one line', () => {
    const html = render('<Tabs><Tab label="A">one</Tab> <Tab label="B">two</Tab></Tabs>')
    expect(buttons(html)).toEqual(['A', 'B'])
    expect(html.match(/one|two/g)).toEqual(['one', 'two'])
  })

  test('work with a site’s own `Tab`, or its own `Tabs`', () => {
    const own = (_, children) => h('article', children)
    const html = render(source, {components: {Tab: own}})
    expect(buttons(html)).toEqual(['A', 'Tab 2'])
    expect(html).toContain('<p class="rdx-label">A</p><div class="rdx-body"><article>a</article>')
    expect(render(source, {components: {Tabs: own}})).toContain('<p class="rdx-label">A</p>')
  })

  test('of code take the title out of each fence', () => {
    const meta = `caption="not title='x' this" title="a.js" {1}`
    const page = `<CodeGroup>\n~~~js ${meta}\na\n~~~\n~~~py\nb\n~~~\n~~~\nc\n~~~\n</CodeGroup>`
    const processor = createProcessor()
    const tree = processor.runSync(processor.parse(page))

    expect(buttons(render(page))).toEqual(['a.js', 'py', 'Code 3'])
    expect(descendants(tree).find((node) => node.tagName === 'code').data.meta).toBe(
      `caption="not title='x' this" {1}`
    )
  })
})

test.for([
  ['<Include src="a.rdx" />', 'unresolved-include'],
  ['<YouTube id="../../evil?x" />', 'invalid-embed'],
  ['<CodeSandbox id="a/b" />', 'invalid-embed'],
  ['<Tweet id={1234567890123456789} />', 'invalid-embed']
])('%s is reported and marked', ([source, ruleId]) => {
  const file = createProcessor({embeds: true}).processSync(source)
  expect(file.messages).toMatchObject([{ruleId, line: 1}])
  expect(String(file)).toContain(`data-rdx-error="${ruleId}"`)
  expect(String(file)).not.toContain('href')
})
