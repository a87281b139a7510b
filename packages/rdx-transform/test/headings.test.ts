import {remarkHeadingIds, remarkNumbering, remarkToc} from 'rdx-transform'
import {describe, expect, test} from 'vitest'
import {render} from './render.js'

const idsOf = (text, options?) =>
  Array.from(
    render(text, [remarkHeadingIds, options]).html.matchAll(/<h\d id="(.*?)"/g),
    ([, id]) => id
  )

describe('heading ids', () => {
  test.for([
    ['# Über `code` & *more*!', ['über-code--more']],
    ['# A\n# A\n# A', ['a', 'a-1', 'a-2']],
    ['# 🎉\n# !', ['section', 'section-1']],
    [
      '## <Icon name="x" /> Offline <Badge>Beta</Badge>[^n]\n\n[^n]: x',
      ['offline-beta', 'footnote-label']
    ],
    ['---\nv: 2\n---\n# {$site.name} {$v}', ['tides-2']],
    ['# Intro\n# Other {#intro}', ['intro-1', 'intro']],
    ['# Intro\n\n<A id="intro" />\n\n<a id=intro-1></a>', ['intro-2']]
  ])('%j', ([text, ids]) => {
    const found = render(text, [remarkHeadingIds, {variables: {site: {name: 'Tides'}}}]).html
    expect(Array.from(found.matchAll(/<h\d[^>]* id="(.*?)"/g), ([, id]) => id)).toEqual(ids)
  })

  test('`{#id}` leaves the text', () => {
    expect(render('## Set *up* {#sec:up}', remarkHeadingIds).html).toBe(
      '<h2 id="sec:up">Set <em>up</em></h2>'
    )
  })

  test('a prefix reaches ids and the links to them', () => {
    const text = '# A\n## B {#c}\n[a](#a) [x](#x)'
    expect(idsOf(text, {prefix: 'doc-'})).toEqual(['doc-a', 'doc-c'])
    expect(render(text, [remarkHeadingIds, {prefix: 'doc-'}]).html).toContain(
      '<a href="#doc-a">a</a> <a href="#x">'
    )
  })

  test('and links in HTML, or with percent-encoding', () => {
    const {html} = render('# É\n[a](#%C3%A9) <a href="#é">b</a>', [
      remarkHeadingIds,
      {prefix: 'p-'}
    ])
    expect(html).toContain('<a href="#p-%C3%A9">a</a> <a href="#p-é">b</a>')
  })

  test('an anchor links to its heading, and stays out of the contents', () => {
    const {html, file} = render('# A', [remarkHeadingIds, {anchors: true}], remarkToc)
    expect(html).toBe(
      '<h1 id="a">A<a href="#a" class="rdx-anchor" aria-hidden="true" tabindex="-1">#</a></h1>'
    )
    expect(file.data.rdxToc[0].text).toBe('A')
  })
})

describe('contents', () => {
  const page =
    '# Title\n<TableOfContents />\n\n## One\n#### Deep\n<Steps>\n### Step\n</Steps>\n## Two'
  const outline = (entries) =>
    entries.map(({number, text, children}) => [
      [number, text].filter(Boolean).join(' '),
      ...outline(children)
    ])

  test('nest each heading under the last shallower one, also in components', () => {
    const {file, html} = render(page, remarkToc)
    expect(outline(file.data.rdxToc)).toEqual([['Title', ['One', ['Deep'], ['Step']], ['Two']]])
    expect(html).toContain(
      '<div data-rdx="TableOfContents"><ul><li><a href="#one">One</a><ul><li><a href="#deep">Deep</a></li>'
    )
  })

  test('keep to a range of depths, and number their entries', () => {
    const {file, html} = render(page, [remarkToc, {minDepth: 2, maxDepth: 3, numbered: true}])
    expect(outline(file.data.rdxToc)).toEqual([['1 One', ['1.1 Step']], ['2 Two']])
    expect(html).toContain('<a href="#step"><span class="rdx-number">1.1</span> Step</a>')
  })

  test('show the numbers that sections have', () => {
    const {file} = render(page, [remarkNumbering, {sections: true}], [remarkToc, {numbered: true}])
    expect(outline(file.data.rdxToc)).toEqual([
      ['Title', ['1 One', ['1.1 Deep'], ['Step']], ['2 Two']]
    ])
  })
})
