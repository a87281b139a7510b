import {
  remarkAbbreviations,
  remarkGlossary,
  remarkIndex,
  remarkTarget,
  remarkTrans
} from 'rdx-transform'
import {describe, expect, test} from 'vitest'
import {render} from './render.js'

describe('target', () => {
  const page =
    '<WebOnly>web</WebOnly>\n\nA <PrintOnly>print</PrintOnly>.\n\n<A target="print" />\n<B target="_blank" />'

  test.for([
    ['web', '<p>web</p><p>A .</p><div data-rdx="B" data-rdx-target="_blank"></div>'],
    [
      'print',
      '<p>A print.</p><div data-rdx="A"></div><div data-rdx="B" data-rdx-target="_blank"></div>'
    ]
  ])('%s keeps what is for it', ([target, html]) => {
    expect(render(page, [remarkTarget, {target}]).html).toBe(html)
  })

  test('print lays out what would be hidden, and keeps its ids', () => {
    const text = `<Tabs id="t">
<Tab label="Tea">Steep.</Tab>
<Tab label={$site.name}>
Brew.
</Tab>
</Tabs>
<Accordion><AccordionItem title="Why" /></Accordion>
<Note collapsible />`
    expect(render(text, [remarkTarget, {target: 'print'}]).html).toBe(
      '<div id="t"><p class="rdx-label">Tea</p><p>Steep.</p><p class="rdx-label">Tides</p><p>Brew.</p></div>' +
        '<p class="rdx-label">Why</p><div data-rdx="Note" data-rdx-collapsible="false"></div>'
    )
  })

  test('definitions hold for the whole page, whatever medium they stand in', () => {
    const {html} = render(
      '[r] [^n]\n\n<PrintOnly>\n[^n]: Note.\n\n[r]: /r\n</PrintOnly>',
      remarkTarget
    )
    expect(html).toMatch(/<a href="\/r">r.*Note\./)
  })

  test('an unknown medium is refused', () => {
    expect(() => render('', [remarkTarget, {target: 'pdf'}])).toThrow('`target`')
  })
})

describe('abbreviations', () => {
  const page =
    '---\nabbreviations: {API: "an <in>terface"}\n---\n# API\nAPIs, `API`, API, C++ and API.'
  const definitions = {API: 'overruled', 'C++': 'a language'}

  test('mark the first whole word outside headings and code', () => {
    expect(render(page, [remarkAbbreviations, {definitions}]).html).toBe(
      '<h1>API</h1><p>APIs, <code>API</code>, <abbr title="an <in>terface">API</abbr>, ' +
        '<abbr title="a language">C++</abbr> and API.</p>'
    )
  })

  test('are spelt out in print', () => {
    expect(render(page, [remarkAbbreviations, {target: 'print'}]).html).toContain(
      ', an &#x3C;in>terface (API), C++'
    )
  })

  test('that are no mapping of strings are reported', () => {
    expect(render('---\na: 1\nabbreviations: [x]\n---', remarkAbbreviations).messages).toEqual([
      '3:1 frontmatter-type'
    ])
  })
})

test('the index lists terms in order, each with its sections', () => {
  const {html} = render(
    '# One\n<Index term="tide" /> a <Index term="tide" /> <Index term="Éclipse" />\n# Two\n' +
      'b <Index term="tide" sub="neap" /> <Index term="tide" id="mine" />\n\n<IndexList />',
    remarkIndex
  )
  expect(html).toContain('data-rdx-term="tide" data-rdx-id="index-tide"')
  expect(html).toContain(
    '<ul><li>Éclipse: <a href="#index-%C3%A9clipse">One</a></li>' +
      '<li>tide: <a href="#index-tide">One</a>, <a href="#mine">Two</a>' +
      '<ul><li>neap: <a href="#index-tide-2">Two</a></li></ul></li></ul>'
  )
})

describe('glossary', () => {
  test('links terms to their entries, and reports the others', () => {
    const {html, messages} = render(
      'A <Term id="neap-tide" /> or <Term id="neap-tied">so</Term>.\n\n<Glossary>\nNeap tide\n: Small.\n</Glossary>',
      remarkGlossary
    )
    expect(html).toContain('data-rdx-href="#term-neap-tide">Neap tide</span>')
    expect(html).toContain('<dt id="term-neap-tide">')
    expect(messages).toEqual(['1:30 unknown-term'])
  })

  test('may be the site’s, on a page of its own', () => {
    const options = {terms: {Ebb: 'Falling.', Datum: 'Zero.'}, url: '/glossary'}
    expect(render('So <Term id="ebb" />', [remarkGlossary, options]).html).toContain(
      'href="/glossary#term-ebb">Ebb<'
    )
    expect(render('<Glossary />', [remarkGlossary, options]).html).toContain(
      '<dl><dt id="term-datum">Datum</dt><dd><p>Zero.</p></dd><dt id="term-ebb">'
    )
  })
})

test('Trans takes its text from the catalogue, else its children', () => {
  const catalogue = (file) => ({de: {hi: '<b>Hallo</b>'}})[file.data.matter.lang]
  const {html, messages} = render(
    '---\nlang: de\n---\n<Trans id="hi">Hi</Trans>, <Trans id="x">*you*</Trans> <Trans id="constructor" />',
    [remarkTrans, {catalogue}]
  )
  expect(html).toBe('<p>&#x3C;b>Hallo&#x3C;/b>, <em>you</em> constructor</p>')
  expect(messages).toEqual(['4:56 missing-translation'])
})
