import {join} from 'node:path'
import {h} from 'hastscript'
import {render, renderSync} from 'rdx-core'
import {formatMessages, loadConfig, readDocument} from 'rdx-core/node'
import {describe, expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'

const page = `---
abbreviations: {LAT: lowest tide}
---
<TableOfContents />

## Heights {#h}

See {@f} for LAT.<PrintOnly>Printed.</PrintOnly>

<Figure id="f" caption="Curve" />

\`\`\`js title="a.js"
a
\`\`\``

describe('with no config', () => {
  test('the standard components and the transforms work, synchronously', () => {
    const {html, messages} = renderSync(page)
    expect(messages).toEqual([])
    expect(html).toMatch(/<nav.*<a href="#h">Heights<\/a>/s)
    expect(html).toContain(
      '<a href="#f" class="rdx-ref">Figure 1</a> for <abbr title="lowest tide">'
    )
    expect(html).toMatch(/<figcaption.*Figure\s1.*Curve/s)
    expect(html).toContain('>a.js<')
    expect(html).not.toContain('Printed')
  })

  test('the standard schema checks them', () => {
    expect(() => renderSync('<Figure />')).toThrow('missing-prop')
  })

  test('a document reads no file', () => {
    const cwd = folderWith({'a.rdx': 'SECRET'})
    const {html, messages} = renderSync({cwd, path: 'b.rdx', value: '<Include src="a.rdx" />'})
    expect(html).not.toContain('SECRET')
    expect(messages).toHaveLength(1)
  })
})

test.for([
  [{standardComponents: false}, 'rdx-figure'],
  [{numbering: false}, 'Figure 1'],
  [{crossReferences: false}, 'rdx-ref'],
  [{toc: false}, 'href="#h"'],
  [{headingIds: false}, 'id="h"'],
  [{abbreviations: false}, '<abbr'],
  [{code: false}, 'a.js']
])('%j switches one feature off', ([config, mark]) => {
  expect(renderSync(page).html).toContain(mark)
  expect(renderSync(page, config).html).not.toContain(mark)
  expect(renderSync(page, {preset: 'minimal'}).html).not.toContain(mark)
})

test('a key switches a feature on in the minimal preset', () => {
  expect(renderSync(page, {preset: 'minimal', crossReferences: true}).html).toContain('>Curve</a>')
})

test('labels and the target reach transforms and components alike', () => {
  const {html} = renderSync(page, {labels: {Figure: 'Bild'}, target: 'print'})
  expect(html.match(/Bild\s1/g)).toHaveLength(2)
  expect(html).toContain('lowest tide (LAT).Printed.')
})

test('a user overrides one standard component, and one entry of its schema', () => {
  const config = {
    components: {Figure: ({number, note}) => h('p', `${number} ${note}`)},
    schema: {
      strict: true,
      components: {Figure: {props: {note: {type: 'string'}, number: {type: 'string'}}}}
    }
  }
  const {html} = renderSync('<Figure note="n" />\n<Tip>Fine.</Tip>', config)
  expect(html).toMatch(/^<p>1 n<\/p>.*Fine\./s)
  expect(() => renderSync('<Tipp />', config)).toThrow('did you mean `Tip`?')
})

test('the contents keep to their range, and have the numbers of sections', () => {
  const {toc} = renderSync('# T\n## A\n### B', {
    toc: {minDepth: 2, maxDepth: 2},
    numbering: {sections: true}
  })
  expect(toc).toEqual([{id: 'a', text: 'A', depth: 2, number: '1', children: []}])
})

test.for([
  [{toc: {maxDepht: 2}}, '`toc.maxDepht`: unknown key'],
  [{toc: {maxDepth: 7}}, '`toc.maxDepth`'],
  [{labels: {Figure: 1}}, '`labels.Figure`'],
  [{highlight: true}, '`highlight`'],
  [{blueprints: {blog: {layout: 'a.js'}}}, '`blueprints.blog.layout`']
])('%j is refused', ([config, message]) => {
  expect(() => renderSync('', config)).toThrow(message)
})

describe('the config that is loaded', () => {
  test('has Shiki, KaTeX, Graphviz and includes on, from its own folder', async () => {
    const cwd = folderWith({
      'rdx.config.json': '{"schema": "standard"}',
      'part.rdx': '$x^2$ {$gone}',
      'docs/a.rdx':
        '<Include src="/part.rdx" />\n\n```js\nlet a\n```\n\n<Diagram type="graphviz">digraph {a}</Diagram>'
    })
    const {config} = await loadConfig({cwd: join(cwd, 'docs')})
    const file = await readDocument(join(cwd, 'docs/a.rdx'))
    const {html, messages} = await render(file, config)

    expect(html).toMatch(/<math.*<span style=".*let.*<svg/s)
    expect(formatMessages(messages, {file})).toMatch(
      /part\.rdx:1:7: warning: .*\n {2}1 \| \$x\^2\$ \{\$gone}/
    )
  })

  test.for(['{"preset": "minimal"}', '{"highlight": false, "math": false}'])(
    '%s has neither',
    async (json) => {
      const {config} = await loadConfig({cwd: folderWith({'rdx.config.json': json})})
      expect(renderSync('$x$\n\n```js\na\n```', config).html).toContain(
        'x</code></p>\n<pre><code class="language-js">a'
      )
    }
  )
})
