import {h} from 'hastscript'
import {renderSync} from 'rdx-core'
import {expect, test} from 'vitest'

const ids = (text, config?) =>
  [...renderSync(text, config).html.matchAll(/<h\d id="(.*?)"/g)].map(([, id]) => id)
const outline = (toc) =>
  toc.map(({text, children}) => (children.length ? `${text}(${outline(children)})` : text)).join()

test("ids are GitHub's slugs", () => {
  expect(ids('# What’s *new* in `v2.0`?\n# Über uns\n# A\n# A')).toEqual([
    'whats-new-in-v20',
    'über-uns',
    'a',
    'a-1'
  ])
})

test('a heading with no letters still gets an id', () => {
  expect(ids('# ?\n#\n# 🌊')).toEqual(['section', 'section-1', 'section-2'])
})

test('an id that the page has is kept, and never given again', () => {
  expect(ids('# A\n\n<h2 id="a">B</h2>', {html: 'allow'})).toEqual(['a-1', 'a'])
})

test('each page starts afresh', () => {
  expect([ids('# A'), ids('# A')]).toEqual([['a'], ['a']])
})

test('ids can be switched off, and on again', () => {
  expect(ids('# A', {headingIds: false})).toEqual([])
  expect(ids('# A', {preset: 'minimal'})).toEqual([])
  expect(ids('# A', {preset: 'minimal', headingIds: true})).toEqual(['a'])
  expect(renderSync('# A', {preset: 'minimal'}).toc).toEqual([
    {id: undefined, text: 'A', depth: 1, children: []}
  ])
})

test('the toc nests by depth, whatever levels are skipped', () => {
  const {toc} = renderSync('### a\n# b\n#### c\n## d\n### e\n## f\n# g')
  expect(outline(toc)).toBe('a,b(c,d(e),f),g')
})

test('the toc has the headings that components render, with variables resolved', () => {
  const {toc} = renderSync('# {$name}\n\n<Step title="Moor" />', {
    variables: {name: 'Tides'},
    components: {Step: ({title}) => h('h2', title)}
  })
  expect(toc).toEqual([
    {
      id: 'tides',
      text: 'Tides',
      depth: 1,
      children: [{id: 'moor', text: 'Moor', depth: 2, children: []}]
    }
  ])
})

test('the toc leaves out footnotes, and anchors that plugins add', () => {
  const anchors = () => (tree) => {
    tree.children[0].children.push(h('a', {ariaHidden: 'true'}, '#'))
  }
  const {toc} = renderSync('# Tides[^1]\n\n[^1]: Note', {rehypePlugins: [anchors]})
  expect(toc).toEqual([{id: 'tides', text: 'Tides', depth: 1, children: []}])
})
