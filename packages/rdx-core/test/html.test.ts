import fc from 'fast-check'
import {toHtml} from 'hast-util-to-html'
import {createProcessor, renderSync} from 'rdx-core'
import rehypeRdx from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {expect, test} from 'vitest'

const minimal = {preset: 'minimal', errors: 'render', cache: false}
const runs = {seed: 7, numRuns: Number(process.env.RUNS ?? 1000)}

const text = fc.string({unit: fc.constantFrom(...'a <>&"\'`\0\n😀'), maxLength: 5})
const value = fc.oneof(
  text,
  fc.constantFrom(true, false, null, undefined, 0, 1.5, Number.NaN, 'hidden', 'download', 'id'),
  fc.array(fc.oneof(text, fc.nat(2)), {maxLength: 3})
)
const property = fc.constantFrom(
  ...'id className class hidden download accept dataRdxA data-b strokeWidth xLinkHref'.split(' '),
  ...['a b"', 'ariaDescribedBy', 'checked', 'style']
)
const tagName = fc.constantFrom(
  ...'p a br BR img svg path title foreignObject script style xmp textarea template'.split(' ')
)
const {nodes} = fc.letrec((tie) => ({
  nodes: fc.array(tie('node'), {maxLength: 3}),
  node: fc.oneof(
    {maxDepth: 4},
    fc.record({type: fc.constantFrom('text', 'text', 'raw', 'comment', 'doctype'), value: text}),
    fc.record({
      type: fc.constant('element'),
      tagName,
      properties: fc.dictionary(property, value, {maxKeys: 3}),
      children: tie('nodes'),
      content: fc.constant({type: 'root', children: [{type: 'text', value: '<'}]})
    })
  )
}))

test('writes any tree as hast-util-to-html does', () => {
  const processor = createProcessor(minimal)
  fc.assert(
    fc.property(nodes, (children) => {
      const tree = {type: 'root', children}
      expect(processor.stringify(tree)).toBe(toHtml(tree, {allowDangerousHtml: true}))
    }),
    runs
  )
})

test.each([
  ['settings', {settings: {closeSelfClosing: true}}],
  ['options', [rehypeStringify, {closeSelfClosing: true}]]
])('follows the %s that a plugin gives rehype-stringify', (_, plugin) => {
  expect(renderSync('***', {...minimal, rehypePlugins: [plugin]}).html).toBe('<hr />')
})

const piece = fc.constantFrom(
  ...['\n', '\n', '\n\n', '\n\n', '\n  ', '\n- ', '\n- ', '\n  - ', '\n2. ', '\n- [x] ', '\n> '],
  ...['a', 'b ', '*a*', '**b**', '~~c~~', '` a\nb`', '  \n', '&#32;', '&#10;', '\r\n', '\n# '],
  ...['[a](/é "b")', '![a](b)', '[a]', '![a]', '\n\n[A]: /b\n', '\n\n[a]: /c "d"\n', '\n***\n'],
  ...['[^a]', '[^É]', '\n\n[^a]: ', '\n\n[^é]: ', '\n```js a\nb\n```\n', '$a$', '\n$$\na\n$$\n'],
  ...['\n\n| a | b |\n| :- | - |\n', '| c ', '\n: ', '{$a}', '{@a}', '[@a]', '`a`{js}'],
  ...['<A b={1} c="d" />', '<A>', '</A>', '<B b={$a}>a</B>', '<Diagram>a</Diagram>', '<b>', '</b>']
)

/** As a plugin would, on one kind of node. */
const addData = (type, data) =>
  function add(node) {
    if (node.type === type) node.data = {...node.data, ...structuredClone(data)}
    for (const child of node.children ?? []) add(child)
  }
const type = fc.constantFrom(
  ...`text paragraph listItem list tableRow tableCell footnoteReference inlineCode link heading code
    strong rdxFlowComponent rdxTextComponent`.split(/\s+/)
)
const data = fc.record(
  {
    hName: fc.constantFrom('p', 'mark'),
    hProperties: fc.constant({className: ['a'], dataRdxB: 'c'}),
    hChildren: fc.constant([{type: 'text', value: ' d'}])
  },
  {requiredKeys: []}
)

test('gives the hast that remark-rehype and rehype-rdx give, each time', () => {
  const core = createProcessor(minimal)
  const plugins = unified()
    .use(remarkRdx)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, {errors: 'render'})

  fc.assert(
    fc.property(fc.array(piece, {maxLength: 30, size: 'max'}), type, data, (pieces, type, data) => {
      const tree = core.parse(pieces.join(''))
      addData(type, data)(tree)
      const expected = plugins.runSync(structuredClone(tree))

      expect(core.runSync(tree)).toEqual(expected)
      expect(core.runSync(tree)).toEqual(expected)
    }),
    runs
  )
})

test('renders a list item and a footnote with more parts than a call has room for', () => {
  const {html} = renderSync(`- ${'a[^b]'.repeat(70_000)}\n\n[^b]: c`, minimal)
  expect(html.match(/data-footnote-ref/g)).toHaveLength(70_000)
  expect(html.match(/data-footnote-backref=/g)).toHaveLength(10_000)
}, 60_000)
