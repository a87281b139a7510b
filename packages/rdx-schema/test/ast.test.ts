import fc from 'fast-check'
import {fromMdast} from 'rdx-ast'
import {validate, validateAsync} from 'rdx-schema'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import {expect, test} from 'vitest'
import {z} from 'zod'

const parser = unified().use(remarkRdx)
const ast = (text) => JSON.parse(JSON.stringify(fromMdast(parser.parse(text), text)))
const lines = (tree, rules = schema) => validate(tree, rules).map(String)

const schema = {
  strict: true,
  components: {
    Notice: {props: {type: {type: 'enum', values: ['tip'], required: true}, n: {type: 'number'}}},
    Tabs: {allowed_children: ['Tab']},
    Tab: {},
    Rule: {self_closing: true},
    Diagram: {self_closing: true}
  }
}

test.each([
  ['<Notice />', ['missing-prop']],
  ['<Notice type="top" n="1" m />', ['enum-value', 'prop-type', 'unknown-prop']],
  ['<Notice type={$kind} n={$a.b} />', []],
  ['<Notice type="top" type="tip" />', []],
  ['<Tabs>\n\n- a <Rule />\n\n<Tab />\n</Tabs>', ['child-not-allowed']],
  ['<Rule>\n\n```\na\n```\n\n</Rule>', ['self-closing']],
  ['<Rule>\n\n<!-- a -->\n\n</Rule>', []],
  ['<Rule>\n\n<hr>\n\n</Rule>', ['self-closing']],
  ['<Diagram>\na\n</Diagram>', ['self-closing']],
  ['<div>\na <Nottice /> b\n</div>', ['unknown-component']]
])('the RDX AST of %j gives what its mdast gives', (text, rules) => {
  expect(validate(ast(text), schema).map(({ruleId}) => ruleId)).toEqual(rules)
  expect(lines(ast(text))).toEqual(lines(parser.parse(text)))
})

test('JSON in the shape of a variable is an object', () => {
  const real = ast('<Notice type="tip" n={$a} />').children[0].attributes[1].value

  for (const forged of [real, {type: 'variable', path: 'a'}]) {
    const found = validate(ast(`<Notice type="tip" n={${JSON.stringify(forged)}} />`), schema)
    expect(found).toMatchObject([{ruleId: 'prop-type', actual: 'object'}])
  }
})

test('a tree made by hand needs no positions and no frontmatter', () => {
  const attributes = [{name: 'n', value: {type: 'variable', path: 'a'}}]
  const tree = {type: 'root', children: [{type: 'component', name: 'Notice', attributes}]}
  expect(lines(tree)).toEqual(['Notice: error: missing required prop `type`'])
})

test("the tree's frontmatter is checked, unless it could not be read", async () => {
  const rules = {frontmatter: z.object({title: z.string()})}
  const count = async (text) => (await validateAsync(ast(text), rules)).length

  expect(await count('---\ntitle: a\n---')).toBe(0)
  expect(await count('---\ntitle: 1\n---')).toBe(1)
  expect(await count('a')).toBe(1)
  expect(await count('---\n[\n---')).toBe(0)
})

test('the tree stays as it is', () => {
  const text = '<Notice n={$a}><b>a</b></Notice>'
  const tree = ast(text)
  validate(tree, schema)
  expect(tree).toEqual(ast(text))
})

const root = (...children) => ({type: 'root', frontmatter: null, children})
const notice = (fields) => ({type: 'component', name: 'Notice', attributes: [], ...fields})

test.each([
  [null, '`tree` is an unexpected null'],
  [
    '{"type": "root"}',
    '`tree` is an unexpected string, expected what `parse` gives, or `JSON.parse`'
  ],
  [{name: 'a'}, '`tree.type` is missing'],
  [{type: 'root'}, '`tree.children` is missing'],
  [{...root(), frontmatter: []}, '`tree.frontmatter` is an unexpected array'],
  [root(1), '`tree.children[0]` is an unexpected number'],
  [root({type: 'text'}), '`tree.children[0].value` is missing'],
  [root(notice({name: 1})), '`tree.children[0].name` is an unexpected number'],
  [root(notice({attributes: {}})), '`tree.children[0].attributes` is an unexpected object'],
  [root(notice({attributes: [{name: 'a'}]})), '`tree.children[0].attributes[0].value` is missing'],
  [root(notice({position: {}})), '`tree.children[0].position`']
])('%j is refused by its place', (tree, message) => {
  expect(() => validate(tree, schema)).toThrow(message)
})

test('any JSON in any field of a tree gives diagnostics or that refusal', () => {
  const text = '---\na: 1\n---\n<Notice type={$a} n={1}>*a* <b></Notice>\n\n<Rule>{$}</Rule>'
  const slots = (value) =>
    Object.entries(value && typeof value === 'object' ? value : {}).flatMap(([key, item]) => [
      [value, key],
      ...slots(item)
    ])
  const json = JSON.stringify(ast(text))

  fc.assert(
    fc.property(fc.nat(), fc.jsonValue({maxDepth: 2}), (index, value) => {
      const tree = JSON.parse(json)
      const all = slots(tree)
      const [owner, key] = all[index % all.length]
      owner[key] = value
      try {
        lines(tree)
      } catch (error) {
        expect(error.message).toContain('neither an RDX AST nor mdast')
      }
    }),
    {seed: 1, numRuns: 2000}
  )
})

test('nesting has no limit, in nodes or in values', () => {
  let [node, value] = [notice({}), []]
  for (let depth = 0; depth < 20_000; depth++) {
    node = {type: 'blockquote', children: [node]}
    value = [value]
  }
  const attributes = ['type', 'n'].map((name) => ({name, value}))
  expect(validate(root(node, notice({attributes})), schema)).toHaveLength(3)
})
