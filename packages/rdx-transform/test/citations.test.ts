import {execFileSync} from 'node:child_process'
import {symlinkSync, writeFileSync} from 'node:fs'
import {join} from 'node:path'
import remarkCitations from 'rdx-transform/citations'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {describe, expect, onTestFinished, test, vi} from 'vitest'
import {folderWith, writeFiles} from '../../../test/support/folder.js'

vi.setConfig({testTimeout: 60_000})

const bibtex = String.raw`% Kept by tides@example.com
@string{prs = "Proc. R. Soc."}
@article{tide, author = {Doodson, Arthur}, title = {The \emph{lunar} tide}, journal = prs,
  year = 1921, volume = 100, pages = {305--329}, doi = {10.1000/tide}}
A note by tides@example.com.
@book{sea, author = {M{\"u}ller, Anna and Berg, Jo}, title = {Seas}, publisher = {Kiel}, year = 2001}
@inproceedings(surge, author = {Lee, Kim}, title = "Surges (big)", crossref = {coast})
@proceedings{coast, title = {Coasts}, year = 2020}
`
const tinyStyle = (attributes = 'class="in-text"') => `<?xml version="1.0" encoding="utf-8"?>
<style xmlns="http://purl.org/net/xbiblio/csl" ${attributes} version="1.0">
  <info><title>Tiny</title></info>
  <citation collapse="citation-number">
    <layout prefix="{" suffix="}" delimiter=","><text variable="citation-number"/></layout>
  </citation>
  <bibliography><layout><text variable="title"/></layout></bibliography>
</style>`

function folder(files = {}) {
  // One level down, so that there is a folder outside the root.
  const root = join(folderWith({'site/docs/.keep': ''}), 'site')
  writeFiles(root, {'refs.bib': bibtex, ...files})
  return root
}

function renderer(options) {
  const processor = unified()
    .use(remarkRdx)
    .use(remarkCitations, options)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, {errors: 'render', variables: {secret: 'hidden'}})
    .use(rehypeStringify)

  return (body, matter = 'bibliography: refs.bib', path = 'page.rdx') => {
    const value = `---\n${matter}\n---\n${body}`
    const file = processor.processSync({value, path: join(options.root ?? '', path)})
    const html = String(file)
    const all = (pattern) => Array.from(html.matchAll(pattern), ([, inner]) => plain(inner))
    return {
      html,
      file,
      cites: all(/<cite class="rdx-citation">(.*?)<\/cite>/g),
      entries: all(/<div class="csl-entry"[^>]*>(.*?)<\/div>/g),
      links: Array.from(html.matchAll(/href="#ref-(.*?)"[^>]*>(.*?)<\/a>/g), ([, key, text]) => [
        key,
        plain(text)
      ]),
      places: file.messages.map(({line, ruleId, fatal}) => `${line} ${ruleId}${fatal ? '!' : ''}`)
    }
  }
}

const plain = (html) =>
  html.replace(/<[^>]*>/g, '').replace(/&#x(\w+);/g, (_, hex) => String.fromCodePoint(+`0x${hex}`))
const site = (files, options) => renderer({root: folder(files), style: 'ieee', ...options})

describe('styles', () => {
  test('APA is the default, with links both in citations and in entries', () => {
    const page = site({}, {style: undefined})('[see @tide, p. 4; @sea] [@surge]')
    expect(page.cites).toEqual(['(see Doodson, 1921, p. 4; Müller & Berg, 2001)', '(Lee, 2020)'])
    expect(page.links).toEqual([
      ['tide', 'Doodson, 1921, p. 4'],
      ['sea', 'Müller & Berg, 2001'],
      ['surge', 'Lee, 2020']
    ])
    expect(page.html).toContain(
      '<div data-rdx="Bibliography"><div class="csl-entry" id="ref-tide">Doodson, A. (1921). The ' +
        '<i>lunar</i> tide. <i>Proc. R. Soc.</i>, <i>100</i>, 305–329. ' +
        '<a href="https://doi.org/10.1000/tide">https://doi.org/10.1000/tide</a></div>'
    )
    expect([page.entries[1], page.places]).toEqual(['Lee, K. (2020). Surges (big). Coasts.', []])
  })

  test('IEEE numbers in the order of reading, and each page starts again', () => {
    const render = site()
    const page = render('A[^n] [@tide, p. 1; @sea]\n\n[^n]: [@sea]\n\n[^unused]: [@surge]')
    expect(page.cites).toEqual(['[1], [2, p. 1]', '[1]'])
    expect(page.links.slice(0, 2).map(([key]) => key)).toEqual(['sea', 'tide'])
    expect(page.entries).toHaveLength(2)
    expect(render('[@surge]').entries).toEqual(['[1] K. Lee, “Surges (big),” in Coasts, 2020.'])
  })

  test('the tag wins over the frontmatter, and holds the entries where it stands', () => {
    const page = site()(
      '<Bibliography style="chicago" />\n\n[@sea, ch. 3]',
      'bibliography: refs.bib\ncsl: apa'
    )
    expect(page.cites).toEqual(['(Müller and Berg 2001, chap. 3)'])
    expect(page.html).toMatch(
      /^<div data-rdx="Bibliography".*Müller, Anna, and Jo Berg.*\n<p>.*<\/p>$/
    )
  })

  test('works of one author and year are told apart, on that page alone', () => {
    const book = (id, year) => ({id, type: 'book', title: id, author: ['Lee, Kim'], issued: year})
    const bibliography = [book('a', 2020), book('b', 2020), book('c', 2021)]
    const render = renderer({bibliography, style: 'chicago'})
    expect(render('[@a] [@b]', '').cites).toEqual(['(Lee 2020a)', '(Lee 2020b)'])
    expect(render('[@a; @c]', '').links).toEqual([
      ['a', 'Lee 2020'],
      ['c', '2021']
    ])
  })

  test('a CSL file collapses ranges, and a locator that it would drop stays', () => {
    const render = site({'tiny.csl': tinyStyle()})
    const page = render(
      '[@tide; @sea; @surge] [@sea, p. 4]',
      'bibliography: refs.bib\ncsl: tiny.csl'
    )
    expect(page.cites).toEqual(['{1–3}', '{2, p. 4}'])
    expect(page.links.map(([key]) => key)).toEqual(['tide', 'surge', 'sea'])
  })

  test('a locator and its suffix go on over a line ending', () => {
    const render = site({}, {style: 'apa'})
    const {cites} = render('[@sea, pages 4-5, and so on]')
    expect(cites[0]).toContain('pp. 4–5, and so on')
    expect(render('[@sea, pages\n4-5, and\nso on]').cites).toEqual(cites)
  })

  test.for(['mla', 'harvard', 'vancouver', 'nature'])('%s needs no file', (style) => {
    const page = site({}, {style})('[@sea; @tide]')
    expect([page.links.map(([key]) => key).sort(), page.places]).toEqual([['sea', 'tide'], []])
  })

  test('a dependent style is its parent', () => {
    const link =
      '<link href="http://www.zotero.org/styles/chicago-author-date" rel="independent-parent"/>'
    const render = site({'a.csl': `<style><info>${link}</info></style>`}, {style: 'a.csl'})
    expect(render('[@tide]').cites).toEqual(['(Doodson 1921)'])
  })

  test('a note style makes footnotes', () => {
    const {html} = site({'a.csl': tinyStyle('class="note"')}, {style: 'a.csl'})('A[@sea]')
    expect(html).toMatch(/^<p>A<sup><a [^>]*data-footnote-ref.*<section data-footnotes.*<cite/s)
  })

  test.for([
    ['de', '[1, S. 4]'],
    ['de-LU', '[1, S. 4]'],
    ['constructor', '[1, p. 4]']
  ])('lang %s gives %s', ([lang, cite]) => {
    expect(site()('[@sea, p. 4]', `bibliography: refs.bib\nlang: ${lang}`).cites).toEqual([cite])
  })
})

describe('bibliographies', () => {
  const lee = {family: 'Lee', given: 'Kim'}
  const item = {id: 'a', type: 'article-journal', title: 'T', author: [lee], 'container-title': 'J'}

  test.for([
    ['a.json', JSON.stringify([{...item, issued: {'date-parts': [[2020]]}}])],
    ['a.yaml', `references:\n  - ${JSON.stringify({...item, issued: [{year: 2020}]})}`],
    [
      'a.yml',
      'a:\n  type: Article\n  title: T\n  author: Lee, Kim\n  date: 2020\n  parent: {title: J}'
    ]
  ])('reads %s', ([name, text]) => {
    const page = site({[name]: text})('[@a]', `bibliography: [refs.bib, ${name}]`)
    expect([page.entries, page.places]).toEqual([['[1] K. Lee, “T,” J, 2020.'], []])
  })

  test('the site’s paths start at the root, and a page’s entries win', () => {
    const root = folder({'docs/own.bib': '@book{sea, title = {Own}}'})
    const render = renderer({root, style: 'ieee', bibliography: 'refs.bib'})
    const page = render('[@sea; @surge]', 'bibliography: own.bib', 'docs/page.rdx')
    expect(page.entries).toEqual([
      expect.stringContaining('Own'),
      expect.stringContaining('Surges')
    ])
    expect(page.file.data.rdxDependencies).toEqual([
      join(root, 'refs.bib'),
      join(root, 'docs/own.bib')
    ])

    writeFileSync(join(root, 'docs/own.bib'), '@book{sea, title = {Edited}}')
    expect(render('[@sea]', 'bibliography: own.bib', 'docs/page.rdx').html).toContain('Edited')
  })

  test('nocite lists what is not cited', () => {
    const render = site()
    expect(render('[@sea]', 'bibliography: refs.bib\nnocite: [tide]').entries).toHaveLength(2)
    expect(render('', 'bibliography: refs.bib\nnocite: "*"').entries).toHaveLength(4)
  })

  test('no link is put in a link, and no id is used twice', () => {
    const render = site()
    const {html} = render('<Box id="ref-sea" />\n\n[@sea] [a [@tide] b](/c)')
    expect(html).toMatch(/href="#ref-sea-1".*id="ref-sea-1"/s)
    expect(html).not.toMatch(/<a [^>]*>(?:(?!<\/a>).)*<a /)
  })

  test('a page with no citation loads no library', () => {
    const script = `
      import {createRequire} from 'node:module'
      import remarkCitations from 'rdx-transform/citations'
      remarkCitations({root: '.', bibliography: 'refs.bib'})({type: 'root', children: []}, {data: {}})
      const {cache} = createRequire(import.meta.url)
      console.log(Object.keys(cache).filter((path) => /citeproc|citation-js/.test(path)).length)`
    const options = {cwd: import.meta.dirname, encoding: 'utf8'}
    expect(execFileSync(process.execPath, ['--input-type=module', '-e', script], options)).toBe(
      '0\n'
    )
  })
})

describe('bad input', () => {
  test('an unknown key costs only itself', () => {
    const page = site()('[@sea; see @tied, p. 2]\n[@constructor]')
    expect(page.cites).toEqual(['[1] [see @tied, p. 2]', '[@constructor]'])
    expect(page.places).toEqual(['4 unknown-citation', '5 unknown-citation'])
    expect(page.file.messages[0].reason).toContain('did you mean `tide`?')
    expect(renderer({})('[@a]', '').html).not.toContain('Bibliography')
  })

  test.for([
    ['a.bib', '@book{bad, title = {Open,\n@book{good, title = {Good}}', 'at a.bib:1'],
    ['a.json', '[{"id": "bad", "author": [1]}, {"id": "good", "title": "Good"}]', 'entry 1'],
    ['a.yaml', 'bad: {date: {a: 1}}\ngood: {title: Good}', 'expected a date']
  ])('a broken entry of %s costs only itself', ([name, text, reason]) => {
    const page = site({[name]: text})('[@bad] [@good]', `bibliography: ${name}`)
    expect([page.cites, page.entries.length]).toEqual([['[@bad]', '[1]'], 1])
    expect(page.places).toEqual(['2 invalid-bibliography', '4 invalid-bibliography'])
    expect(page.file.messages[0].reason).toContain(reason)
  })

  test.for(['a.json', 'a.yaml'])('a broken %s costs no other file, and is not quoted', (name) => {
    const page = site({[name]: '{"private": [x'})('[@sea]', `bibliography: [${name}, refs.bib]`)
    expect([page.cites, page.places]).toEqual([['[1]'], ['2 invalid-bibliography']])
    expect(page.file.messages[0].reason).not.toContain('private')
  })

  test.for([
    ['bibliography: none.bib', '3 unreadable-file!'],
    ['bibliography:\n  - refs.bib\n  - 1', '5 unreadable-file!'],
    ['bibliography: https://example.com/a.bib', '3 unreadable-file!'],
    ['bibliography: ../out.bib', '3 outside-root!'],
    ['bibliography: link.bib', '3 outside-root!'],
    ['csl: none.csl\nbibliography: refs.bib', '3 unreadable-file!'],
    ['csl: ../out.csl\nbibliography: refs.bib', '3 outside-root!']
  ])('%j is an error at its line, with or without a citation', ([matter, place]) => {
    const root = folder({'../out.bib': bibtex, '../out.csl': tinyStyle()})
    symlinkSync(join(root, '../out.bib'), join(root, 'link.bib'))
    const render = renderer({root, style: 'ieee'})
    for (const body of ['[@sea]', ''])
      expect(render(body, `a: 1\n${matter}`).places).toEqual([place])
  })

  test('without a root no file is read', () => {
    const matter = `bibliography: ${JSON.stringify(join(folder(), 'refs.bib'))}`
    expect(renderer({})('[@sea]', matter).places).toEqual(['2 outside-root!'])
  })

  test.for(['chicgo', 'text.csl', 'cut.csl', 'macro.csl'])('the style %s gives way', (csl) => {
    const render = site({
      'text.csl': 'Not XML',
      'cut.csl': tinyStyle().slice(0, 130),
      'macro.csl': tinyStyle().replace('variable="citation-number"', 'macro="none"')
    })
    const page = render('[@sea]', `bibliography: refs.bib\ncsl: ${csl}`)
    expect([page.cites, page.places]).toEqual([['[1]'], ['3 invalid-citation-style']])
  })

  test('an entry for which the style writes nothing costs only itself', () => {
    const csl = tinyStyle().replace('variable="citation-number"', 'variable="volume"')
    const page = site(
      {'a.csl': csl.replace('</layout>', '<text variable="publisher"/></layout>')},
      {style: 'a.csl'}
    )('[@surge]\n[@tide]')
    expect([page.cites, page.places]).toEqual([['[@surge]', '{100}'], ['4 invalid-bibliography']])
  })

  test('a second Bibliography is reported', () => {
    const page = site()('[@sea]\n\n<Bibliography />\n\n<Bibliography />')
    expect([page.entries.length, page.places]).toEqual([1, ['8 duplicate-bibliography']])
  })

  test('HTML, script URLs and variables stay text', () => {
    const title = '<img src=x onerror=a()> <b>&lt; {$secret}</b>'
    const bibliography = [
      {id: 'a', type: 'webpage', title, URL: 'javascript:a()'},
      {id: 'b', type: 'webpage', title: 'B', URL: 'https://example.com/{$secret}"'}
    ]
    const render = site({'a.bib': '@book{c, title = {<i>C</i>}}'}, {bibliography})
    const page = render('[@a] [@b] [@c, 1 <2 <sup]', 'bibliography: a.bib')
    expect(page.entries[0]).toContain(title)
    expect(page.entries[2]).toContain('<i>C</i>')
    expect(page.cites[2]).toContain('1 <2 <sup')
    expect(page.html).toContain('href="https://example.com/%7B%24secret%7D%22"')
    expect(page.html).not.toMatch(/<img|<b>|href="javascript|hidden/)
  })

  test('a file that holds a DOI or a URL is not looked up', () => {
    const connect = vi.spyOn(process.getBuiltinModule('node:net').Socket.prototype, 'connect')
    const spawn = vi.spyOn(process.getBuiltinModule('node:child_process'), 'execFileSync')
    for (const spy of [connect, spawn]) spy.mockImplementation(() => expect.unreachable())
    onTestFinished(() => vi.restoreAllMocks())

    const render = site({'a.bib': 'https://example.invalid/a', 'a.json': '["10.1000/tide"]'})
    const {places} = render('[@a]', 'bibliography: [a.bib, a.json]')
    expect(places).toEqual(['2 invalid-bibliography', '4 unknown-citation'])
    expect([connect.mock.calls, spawn.mock.calls]).toEqual([[], []])
  })
})
