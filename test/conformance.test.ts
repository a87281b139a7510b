// The 16 points of the specification's §6. The constructs of point 14 are in rdx-ast's own tests.
import {parse as parseRdx} from 'rdx-core'
import {expect, test} from 'vitest'
import {bare, checked} from '../packages/rdx-ast/test/support.js'
import {readCases} from './support/cases.js'

const parse = (source) => checked(parseRdx(source))
const blocks = (source) => bare(parse(source).children)
const inline = (source) => blocks(source)[0].children
const text = (value) => ({type: 'text', value})
const node = (type, ...children) => ({type, children})

test('1. CommonMark', () => {
  expect(blocks('## a\n\n> *b* **c**\n\n***\n\n    d\n\n1. [e](f "g")![h](i)')).toEqual([
    {...node('heading', text('a')), depth: 2},
    node(
      'blockquote',
      node('paragraph', node('emphasis', text('b')), text(' '), node('strong', text('c')))
    ),
    node('thematic_break'),
    {type: 'code_block', value: 'd\n'},
    {
      type: 'list',
      ordered: true,
      start: 1,
      children: [
        node(
          'list_item',
          {...node('link', text('e')), url: 'f', title: 'g'},
          {...node('image'), url: 'i', alt: 'h'}
        )
      ]
    }
  ])
})

test('2. tables, strikethrough, task lists and footnotes', () => {
  const row = (value) => node('table_row', node('table_cell', text(value)))
  expect(blocks('|a|\n|-|\n|b|')).toEqual([{...node('table', row('a'), row('b')), align: [null]}])
  expect(inline('~~a~~')).toEqual([node('strikethrough', text('a'))])
  expect(inline('- [x] a\n- [ ] b\n- c').map(({checked}) => checked)).toEqual([
    true,
    false,
    undefined
  ])
  expect(blocks('[^a]\n\n[^a]: b')).toEqual([
    node('paragraph', {...node('footnote_reference'), label: 'a'}),
    {...node('footnote_definition', node('paragraph', text('b'))), label: 'a'}
  ])
})

test('3. frontmatter, on line 1 only', () => {
  expect(parse('---\na: <B>\nc: 2.1\n---')).toMatchObject({
    frontmatter: {a: '<B>', c: 2.1},
    children: []
  })
  expect(parse('\n---\na: b\n---')).toMatchObject({
    frontmatter: null,
    children: [{type: 'thematic_break'}, {type: 'heading'}]
  })
})

test('4. components, block and inline', () => {
  const component = (name, isInline) => ({...node('component'), name, isInline, attributes: []})
  expect(blocks('<A_1 />\n\na <B/>')).toEqual([
    component('A_1', false),
    node('paragraph', text('a '), component('B', true))
  ])
  expect(
    blocks('<A a="x" b={-2.5} c d={null} e={{"k": 1}} f={{[1]}} g={$h.i} />')[0].attributes.map(
      ({value}) => value
    )
  ).toEqual(['x', -2.5, true, null, {k: 1}, [1], {type: 'variable', path: 'h.i'}])
})

test('5. escapes, and no variables in code', () => {
  expect(inline('\\{$a} \\{@b} \\[@c] \\$d\\$ \\{{ \\}} \\{ \\\\ \\e')).toEqual([
    text('{$a} {@b} [@c] $d$ {{ }} { \\ \\e')
  ])
  expect(inline('{$a}`{$a}`')).toEqual([
    {type: 'variable', path: 'a'},
    {type: 'code_inline', value: '{$a}'}
  ])
  expect(blocks('```\n{$a}\n```')).toEqual([{type: 'code_block', value: '{$a}\n'}])
})

test.for([
  ['an unclosed tag', '<A>', '<A>'],
  ['misnested tags', '<A>\n<B>\n</A>\n</B>', '<B>'],
  ['malformed JSON', '<A b={{c: 1}} />', '<A b={{c: 1}} />'],
  ['an invalid variable', '{$1}', '{$1}']
])('6. an error node for %s', ([, source, rawContent]) => {
  const descendants = (node) => [node, ...(node.children ?? []).flatMap(descendants)]
  const tree = bare(parse(`${source}\n\nafter`))
  expect(descendants(tree)).toContainEqual({type: 'error', message: expect.any(String), rawContent})
  expect(tree.children.at(-1)).toEqual(node('paragraph', text('after')))
})

test('7. the tree of §4, with a position on every node', () => {
  const point = (offset) => ({line: 1, column: offset + 1, offset})
  const at = (start, end) => ({position: {start: point(start), end: point(end)}})

  expect(parse('<Tag tone="new" on>Tides</Tag>')).toStrictEqual({
    type: 'root',
    frontmatter: null,
    children: [
      {
        type: 'component',
        name: 'Tag',
        isInline: false,
        attributes: [
          {name: 'tone', value: 'new', ...at(5, 15)},
          {name: 'on', value: true, ...at(16, 18)}
        ],
        children: [{...text('Tides'), ...at(19, 24)}],
        ...at(0, 30)
      }
    ],
    ...at(0, 30)
  })

  // `parse` here checks against the JSON Schema.
  for (const {title, input} of readCases()) {
    const tree = parse(input)
    expect(JSON.parse(JSON.stringify(tree)), title).toStrictEqual(tree)
  }
})

test('8. HTML passes through', () => {
  const html = (value) => node('html', text(value))
  expect(blocks('<div a={1}>\n*b*\n</div>\n\nc <i>')).toEqual([
    html('<div a={1}>\n*b*\n</div>'),
    node('paragraph', text('c '), html('<i>'))
  ])
})

test('9. nothing is executed, and resources are limited', () => {
  const code = 'globalThis.wasRun = true'
  const source = `export const a = ${code}\n\n{${code}}\n\n<A b={${code}} />\n\n<A b={{"__proto__": {"wasRun": true}}} />`

  expect(blocks(source).map(({type}) => type)).toEqual([
    'paragraph',
    'paragraph',
    'error',
    'component'
  ])
  expect([globalThis.wasRun, {}.wasRun]).toEqual([undefined, undefined])
  for (const tooMuch of ['é'.repeat(3_000_000), `${'>'.repeat(2000)} a`]) {
    expect(JSON.stringify(parse(tooMuch))).toMatch(/"type":"error","message":"[^"]*the limit/)
  }
})

test('10. citations', () => {
  expect(inline('[see @a, p. 4; @b:2]')).toEqual([
    {type: 'citation', keys: [{id: 'a', prefix: 'see', locator: 'p. 4'}, {id: 'b:2'}]}
  ])
  expect(inline('[@a](b)')[0].type).toBe('link')
})

test('11. cross-references', () => {
  expect(inline('{@fig:a}')).toEqual([{type: 'cross_ref', target: 'fig:a'}])
  expect(inline('a {@1}')[1].type).toBe('error')
})

test('12. definition lists', () => {
  const description = (value) => node('definition_description', node('paragraph', text(value)))
  expect(blocks('a\n: b\n: c')).toEqual([
    node('definition_list', node('definition_term', text('a')), description('b'), description('c'))
  ])
})

test('13. labels on display math', () => {
  expect(blocks('$$ {#eq:a}\nx\n$$')).toEqual([
    {type: 'math_display', raw: 'x', tree: {type: 'ident', value: 'x'}, label: 'eq:a'}
  ])
  expect(blocks('$$ {#}\nx\n$$')[0].type).toBe('error')
})

test('14. math trees, with an error for what is not supported', () => {
  const children = [
    {type: 'sqrt', body: {type: 'number', value: '2'}},
    {type: 'error', raw: '\\foo', message: expect.stringContaining('Unknown command')},
    {type: 'ident', value: 'x'}
  ]
  expect(inline('$\\sqrt2 \\foo x$')).toEqual([
    {type: 'math_inline', raw: '\\sqrt2 \\foo x', tree: {type: 'row', children}}
  ])
})

test('15. info strings', () => {
  const info = 'js title="a b.js" {3,1-2,2} showLineNumbers diff caption="C" other=1'
  expect(blocks(`\`\`\`${info}\na\nb\nc\n\`\`\``)).toEqual([
    {
      type: 'code_block',
      value: 'a\nb\nc\n',
      lang: 'js',
      title: 'a b.js',
      highlight: [1, 2, 3],
      showLineNumbers: true,
      diff: true,
      caption: 'C',
      meta: 'other=1'
    }
  ])
})

test('16. language hints on inline code', () => {
  expect(inline('`a`{sql} `b` {sql}')).toEqual([
    {type: 'code_inline', value: 'a', lang: 'sql'},
    text(' '),
    {type: 'code_inline', value: 'b'},
    text(' {sql}')
  ])
})
