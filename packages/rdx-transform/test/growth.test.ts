// The large sizes here would take minutes or more if the work grew as the square of the input.

import {
  remarkAbbreviations,
  remarkCrossReferences,
  remarkGlossary,
  remarkHeadingIds,
  remarkInclude,
  remarkIndex,
  remarkToc
} from 'rdx-transform'
import remarkCitations from 'rdx-transform/citations'
import {unified} from 'unified'
import {describe, expect, test, vi} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {render} from './render.js'

vi.setConfig({testTimeout: 60_000})

const times = (length, make) => Array.from({length}, (_, index) => make(index))
const count = (text, part) => text.split(part).length - 1
const text = (value) => ({type: 'text', value})
const root = (children) => ({type: 'root', children})
const reasons = ({file}) => file.messages.map(({reason}) => reason)

/** One transform alone, on a tree that is too large to parse and render in a test. */
function transform(plugin, tree, matter = {}) {
  unified().use(plugin).runSync(tree, {value: '', data: {matter}})
}

describe('what a tag repeats is limited', () => {
  const long = 'a'.repeat(300)
  const cut = `>${'a'.repeat(200)}…<`

  test.each([
    ['a cross-reference', `# ${long} {#b}\n{@b}`, remarkCrossReferences],
    ['the index', `# ${long}\n<Index term="b" />\n<IndexList />`, remarkIndex],
    ['a term', `<Term id="${long}" />\n<Glossary>\n${long}\n: b\n</Glossary>`, remarkGlossary]
  ])('%s cuts a long name, and says so', (_, source, plugin) => {
    const result = render(source, plugin)
    expect(result.html).toContain(cut)
    expect(reasons(result)).toEqual([expect.stringContaining('at most 200 characters')])
  })

  test('headings that each refer twice to the one before do not double', () => {
    const source = times(60, (index) => `# {@a${index}} {@a${index}} {#a${index + 1}}\n`).join('')
    const {html} = render(`# a {#a0}\n${source}`, remarkHeadingIds, remarkCrossReferences)
    expect(html.length).toBeLessThan(source.length * 30)
  })

  test.each([
    ['TableOfContents', '## Tide', remarkToc],
    ['IndexList', '<Index term="Tide" />', remarkIndex],
    ['Glossary', 'Text.', [remarkGlossary, {terms: {Tide: 'A rise.'}}]]
  ])('the first ten of %s are filled, and the next is an error', (name, before, plugin) => {
    const {html, messages} = render(`${before}\n${`<${name} />\n`.repeat(50)}`, plugin)
    expect(count(html, name === 'Glossary' ? '<dl>' : '<ul>')).toBe(10)
    expect(messages).toEqual(['12:1 limit-exceeded'])
  })

  test('past 5,000 citations, the rest stay as typed', () => {
    const bibliography = [{id: 'a', type: 'book', title: 'A'}]
    const source = `[${'@a; '.repeat(9)}@a] `.repeat(502)
    const {html, messages} = render(source, [remarkCitations, {bibliography, style: 'ieee'}])
    expect(count(html, 'rdx-citation-missing')).toBe(2)
    expect(messages).toEqual(['1:20501 limit-exceeded'])
  })
})

describe('large pages', () => {
  test('a heading full of references', () => {
    const references = times(100_000, () => ({type: 'rdxCrossRef', target: 'a'}))
    const heading = {type: 'heading', depth: 1, children: references}
    const target = {type: 'heading', depth: 1, children: [text('Longer {#a}')]}
    transform(remarkCrossReferences, root([target, heading]))
    expect(heading.data.rdx.text).toBe('Longer'.repeat(100_000))
  })

  test('a long unknown target beside a long id', () => {
    const source = `# ${'a'.repeat(300_000)}\n\n{@${'b'.repeat(300_000)}}`
    expect(render(source, remarkCrossReferences).messages).toEqual(['3:1 unknown-cross-ref'])
  })

  test('of many unknown terms, the first twenty get a suggestion', () => {
    const terms = times(100, (index) => `term${index}\n: a\n\n`).join('')
    const uses = times(100, (index) => `<Term id="tern${index}" />\n`).join('')
    const found = reasons(render(`<Glossary>\n${terms}</Glossary>\n${uses}`, remarkGlossary))
    expect(found).toHaveLength(100)
    expect(count(found.join(), 'did you mean')).toBe(20)
  })

  test('many abbreviations', () => {
    const words = times(100_000, (index) => `${index.toString(36)}X`)
    const abbreviations = Object.fromEntries(words.map((word) => [word, 'a']))
    const paragraph = {type: 'paragraph', children: [text(words.join(' no '))]}
    transform(remarkAbbreviations, root([paragraph]), {abbreviations})
    expect(paragraph.children.filter(({data}) => data)).toHaveLength(100_000)
  })

  test('an abbreviation past the limit is left out, and the others work', () => {
    const long = 'a '.repeat(50).concat('b')
    const source = `---\nabbreviations:\n  ${long}: c\n  D: e\n---\n${long} D`
    const {html, messages} = render(source, remarkAbbreviations)
    expect(html).toBe(`<p>${long} <abbr title="e">D</abbr></p>`)
    expect(messages).toEqual(['2:1 limit-exceeded'])
  })

  test('a part of a file brings its own faults, and none of the many others', () => {
    const part = `# A\n\n${'{$ }\n\n'.repeat(2000)}# B\n\n{$ }\n`
    const folder = folderWith({'a.rdx': part})
    const {messages} = render('<Partial src="a.rdx" fragment="b" />', [
      remarkInclude,
      {root: folder}
    ])
    expect(messages).toEqual([expect.stringMatching(/a\.rdx:4005:1 invalid-variable$/)])
  })
})
