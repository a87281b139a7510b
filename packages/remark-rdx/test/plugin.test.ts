import {fromMarkdown} from 'mdast-util-from-markdown'
import {toMarkdown} from 'mdast-util-to-markdown'
import rehypeStringify from 'rehype-stringify'
import remarkParse from 'remark-parse'
import remarkRdx, {rdx, rdxFromMarkdown, rdxToMarkdown} from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {parse as parseToml} from 'smol-toml'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {outline} from './support/outline.js'

function run(text, options?) {
  const processor = unified().use(remarkRdx, options)
  const file = new VFile(text)
  return {file, tree: processor.runSync(processor.parse(file), file)}
}

const toHtml = (text, ...plugins) =>
  String(
    unified().use(remarkRdx).use(plugins).use(remarkRehype).use(rehypeStringify).processSync(text)
  )

test('the extensions work without unified', () => {
  const text = '<Note n={1}>\n  {$a} $x$\n</Note>\n'
  const tree = fromMarkdown(text, {extensions: [rdx()], mdastExtensions: [rdxFromMarkdown()]})
  expect(outline(tree)).toBe('<Note n=1>(p($a " " tex("x")))')
  expect(toMarkdown(tree, {extensions: [rdxToMarkdown()]})).toBe(text)
})

test('remark-parse may come after it, also on a copy of a frozen processor', () => {
  const frozen = unified()
    .use(remarkRdx, {limits: {size: 40}})
    .freeze()
  for (const processor of [frozen, frozen().use(remarkParse), frozen().freeze()()]) {
    const tree = processor.parse('<A>\n\n    {$1} ~~b~~\n</A>')
    expect(outline(tree)).toBe('<A>(p(!invalid-variable("{$1}") " " del("b")))')
    expect(tree.data.rdxFindings).toHaveLength(1)
    expect(processor.parse('a'.repeat(41)).children[0].ruleId).toBe('limit-exceeded')
  }
})

test('a tree that was saved as JSON still gives its messages and frontmatter', () => {
  const processor = unified().use(remarkRdx)
  const saved = JSON.stringify(processor.parse('---\na: 1\n---\n<A b b c=d />\n\n<B e e />'))
  const file = new VFile()
  processor.runSync(JSON.parse(saved), file)

  expect(file.data.matter).toEqual({a: 1})
  expect(file.messages).toMatchObject([
    {ruleId: 'invalid-attribute', source: 'remark-rdx', fatal: true, line: 4, column: 8},
    {ruleId: 'duplicate-attribute', source: 'remark-rdx', fatal: false, line: 6, column: 6}
  ])
})

test('a list that a closer cuts in two gets its own start and looseness', () => {
  const {tree} = run('<A>\n1. a\n   </A>\n\n   <A>\n5. b\n6. c\n</A>')
  expect(
    tree.children.map(({children: [list]}) => [list.start, list.spread, list.children[0].spread])
  ).toEqual([
    [1, false, false],
    [5, false, false]
  ])
})

test('the description of an image keeps what looks like RDX as text', () => {
  expect(run('![a {$b} <C />](d)').tree.children[0].children[0].alt).toBe('a {$b} <C />')
})

describe('options', () => {
  test('verbatim names the components that keep their body', () => {
    const {tree} = run('<Sql>\n  *\n</Sql>\n<Diagram>*a*</Diagram>', {verbatim: ['Sql']})
    expect(outline(tree)).toBe('<Sql>(body("*")) <Diagram>(em("a"))')
  })

  test.for([
    [{verbatim: 'Diagram'}, '`verbatim`'],
    [{verbatim: ['diagram']}, '`verbatim`'],
    [{frontmatter: 'toml'}, '`frontmatter`'],
    [{limits: {nesting: 1}}, 'Unknown limit `nesting`'],
    [{limits: {depth: 0}}, '`limits.depth`']
  ])('%j is refused', ([options, message]) => {
    expect(() => run('', options)).toThrow(message)
  })
})

describe('frontmatter', () => {
  const frontmatter = (text) => parseToml(text)

  test.for(['', '# A', '---\n---', '---\n# a comment\n---'])('is {} for %j', (text) => {
    expect(run(text).file.data.matter).toEqual({})
  })

  test('may have CR line endings, and a key from the prototype', () => {
    const {matter} = run('---\ra: 1\r__proto__: {b: 2}\r---\r').file.data
    expect(Object.entries(matter)).toEqual([
      ['a', 1],
      ['__proto__', {b: 2}]
    ])
  })

  test.for(['+++', '---'])('is read by a parser of TOML between %s fences', (fence) => {
    const {file, tree} = run(`${fence}\ntitle = "Tides"\n${fence}\nText.`, {frontmatter})
    expect({...file.data.matter}).toEqual({title: 'Tides'})
    expect(tree.children).toHaveLength(2)
  })

  test('that such a parser refuses is an error on its line', () => {
    const {file} = run('+++\na = 1\nb = ?\n+++', {frontmatter})
    expect(file.messages).toMatchObject([{ruleId: 'invalid-frontmatter', line: 3, column: 5}])
  })
})

describe('with remark-rehype alone', () => {
  test.for([
    ['<A />', '<div data-rdx="A"></div>'],
    ['a <A maxItems={2} />', '<span data-rdx="A" data-rdx-max-items="2"'],
    ['<Diagram>a < b</Diagram>', '>a &#x3C; b</div>'],
    ['{$a}', '<span data-rdx-variable="a">{$a}</span>'],
    ['{@a}', '<a href="#a" data-rdx-cross-ref="a">a</a>'],
    ['[see @a, 4]', '<cite data-rdx-citation="a">[see @a, 4]</cite>'],
    ['a {$}', '<span data-rdx-error="invalid-variable"'],
    ['`a`{sql}', '<code class="language-sql">a</code>'],
    ['$$ {#e}\nx\n$$', '<pre id="e"><code class="language-math math-display">x</code></pre>'],
    ['a\n: b', '<dl><dt>a</dt><dd><p>b</p></dd></dl>']
  ])('%j gives sensible HTML', ([text, html]) => {
    expect(toHtml(text)).toContain(html)
  })

  test('a plugin may change a component, or make one, with no thought of hast', () => {
    const edit = () => (tree) => {
      tree.children[0].attributes = [{name: 'new', value: 'x'}]
      tree.children[0].data.hProperties.id = 'kept'
      tree.children.push({type: 'rdxFlowComponent', name: 'B', attributes: [], children: []})
    }
    const html = toHtml('<A old />', edit)
    expect(html).toMatch(/^<div id="kept" data-rdx="A" data-rdx-new="x"/)
    expect(html).toContain('<div data-rdx="B"></div>')
    expect(html).not.toContain('old')
  })
})
