import fc from 'fast-check'
import {fromMdast, isVariableAttribute} from 'rdx-ast'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {expect, test} from 'vitest'
import {validDocument, wildText} from '../../remark-rdx/test/support/generate.js'
import {generateSchema} from '../scripts/generate-schema.js'
import {bare, checked, fitsSchema, parse, schema} from './support.js'

const parser = unified().use(remarkRdx)
const blocks = (source) => bare(parse(source).children)
const inline = (source) => blocks(source)[0].children
const text = (value) => ({type: 'text', value})

test('schema.json is that of the types; `npm run schema` writes it', () => {
  expect(schema).toEqual(generateSchema())
})

test.for([
  ['an unknown type', (node) => Object.assign(node, {type: 'inlineCode'})],
  ['a missing position', (node) => delete node.position],
  ['a field of another node', (node) => Object.assign(node, {depth: 1})],
  ['a broken formula', (node) => delete node.tree.denominator]
])('the schema refuses %s', ([, spoil]) => {
  const tree = parse('$$\\frac12$$')
  spoil(tree.children[0])
  expect(fitsSchema(tree)).toBe(false)
})

test('any text gives a tree that fits the schema, and comes through JSON unchanged', () => {
  fc.assert(
    fc.property(fc.oneof(wildText, validDocument), (source) => {
      const tree = parse(source)
      expect(JSON.parse(JSON.stringify(tree))).toStrictEqual(tree)
    }),
    {seed: 1, numRuns: 400}
  )
})

test('offsets count the bytes of UTF-8, and columns the units of UTF-16', () => {
  const unit = fc.constantFrom('a', 'é', '潮', '🌊', '\ud800', '\udc00', ' ', '\n', '\r\n')

  fc.assert(
    fc.property(fc.string({unit, maxLength: 150, size: 'max'}), (before) => {
      const source = `x${before}x <A b={$c} />`
      const component = parse(source).children.at(-1).children.at(-1)
      const [attribute] = component.attributes
      const slice = ({position: {start, end}}) =>
        String(Buffer.from(source).subarray(start.offset, end.offset))

      expect([component, attribute, attribute.value].map(slice)).toEqual([
        '<A b={$c} />',
        'b={$c}',
        '{$c}'
      ])
      expect(component.position.end.column).toBe(source.split('\n').at(-1).length + 1)
    }),
    {seed: 1, numRuns: 200}
  )
})

test('a byte order mark and line endings change nothing', () => {
  const source = [
    '---\na: |\n  é\n---',
    'a\nb `c\nd` <A e="f\ng" /> ![h\ni](j "k\nl") $m\nn$',
    '```\na\nb\n```',
    '$$\na\nb\n$$',
    '<div>\na\n</div>',
    '<Diagram>\na\nb\n</Diagram>',
    '<A\n  b={c} />'
  ].join('\n\n')

  expect(parse(`\uFEFF${source}`)).toEqual(parse(source))
  for (const ending of ['\r\n', '\r']) {
    expect(bare(parse(source.replaceAll('\n', ending)))).toEqual(bare(parse(source)))
  }
})

test('references are resolved, by the first definition', () => {
  expect(blocks('[a][X] ![b][x]\n\n> [x]: /one "One"\n\n[x]: /two')).toEqual([
    {
      type: 'paragraph',
      children: [
        {type: 'link', url: '/one', title: 'One', children: [text('a')]},
        text(' '),
        {type: 'image', url: '/one', title: 'One', alt: 'b', children: []}
      ]
    },
    {type: 'blockquote', children: []}
  ])
})

test('a footnote has one label, however it is spelt', () => {
  const [paragraph, definition] = blocks('[^NOTE]\n\n[^Note]: a')
  expect([paragraph.children[0].label, definition.label]).toEqual(['Note', 'Note'])
})

test('only the items of a loose list hold paragraphs', () => {
  const types = (source) =>
    inline(source).map(({children}) => children.map(({type}) => type).join())
  expect(types('- a\n  - b\n- c')).toEqual(['text,list', 'text'])
  expect(types('- a\n\n- c')).toEqual(['paragraph', 'paragraph'])
  expect(types('- a\n\n  b\n- c')).toEqual(['paragraph,paragraph', 'paragraph'])
})

test("what the specification's tree would lose is kept", () => {
  expect(blocks('0. a')[0]).toMatchObject({ordered: true, start: 0})
  expect(blocks('a|b\n-:|-')[0].align).toEqual(['right', null])
  expect(inline('a\\\nb\nc')).toEqual([text('a'), {...text('\n'), hard: true}, text('b\nc')])
  expect(blocks('<Diagram>\n  a <B>\n</Diagram>')[0]).toMatchObject({
    rawContent: 'a <B>',
    children: []
  })
  expect(blocks('```sh variables x\n```')).toEqual([
    {type: 'code_block', value: '', lang: 'sh', meta: 'x variables'}
  ])
})

test('JSON cannot pass for a variable', () => {
  const [real] = parse('<A b={$c} />').children[0].attributes
  const start = {line: 1, column: 1, offset: 0}
  const forged = [real.value, {type: 'variable', path: 'c'}, {...real.value, position: {start}}]

  expect(isVariableAttribute(real)).toBe(true)
  for (const value of forged) {
    const [attribute] = parse(`<A b={${JSON.stringify(value)}} />`).children[0].attributes
    expect(attribute.value).toEqual(value)
    expect(isVariableAttribute(attribute)).toBe(false)
  }
})

test.for([
  ['a', null],
  ['---\n---', {}],
  ['---\na: 1\n---', {a: 1}],
  ['---\n[\n---', null]
])('the frontmatter of %j is %j', ([source, expected]) => {
  expect(parse(source).frontmatter).toEqual(expected)
})

test("a file's data is the frontmatter, whichever parser gave it", () => {
  const processor = unified().use(remarkRdx, {frontmatter: (value) => ({value})})
  const convert = (file) => fromMdast(processor.runSync(processor.parse(file), file), file)

  expect(bare(convert(new VFile('+++\na\n+++')))).toEqual({
    type: 'root',
    frontmatter: {value: 'a'},
    children: []
  })
  expect(convert(new VFile('a')).frontmatter).toBe(null)
})

test('nodes that a plugin made get a position, and unknown ones become errors', () => {
  const source = 'a\n\nb *c*'
  const tree = parser.parse(source)
  const {children} = tree.children[1]
  children[1].type = 'constructor'
  children.push({
    type: 'rdxTextComponent',
    name: 'A',
    attributes: [{name: 'b', variable: 'c'}],
    children: []
  })
  const before = structuredClone(tree)

  const [, unknown, made] = checked(fromMdast(tree, source)).children[1].children
  const start = {line: 3, column: 1, offset: 3}
  expect(unknown).toMatchObject({type: 'error', rawContent: '*c*'})
  expect(made.position).toEqual({start, end: start})
  expect(isVariableAttribute(made.attributes[0])).toBe(true)
  expect(tree).toEqual(before)
})

test('the source is required', () => {
  expect(() => fromMdast(parser.parse('a'))).toThrow('`fromMdast(tree, source)`')
})
