import rdxSchema from 'rdx-schema'
import rehypeRdx from 'rehype-rdx'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import type {VFile} from 'vfile'
import {describe, expect, test, vi} from 'vitest'
import {arrangements, each, processor, render} from './pipeline.js'

const schema = {components: {Box: {props: {size: {type: 'number'}}}}}
const remark: PluggableList = [[rdxSchema, schema]]
const Broken = () => {
  throw new Error('no data')
}

test('one error lists all of a file’s, and has the place of the first', async () => {
  const run = unified()
    .use(remarkRdx)
    .use(remark)
    .use(remarkRehype)
    .use(rehypeRdx, {components: {Broken}})
  const value = '<Box size="big" />\n\n<Broken />\n\n<Open>'
  const error = await run.run(run.parse(value), {path: 'a.rdx', value}).catch((thrown) => thrown)

  expect(error).toMatchObject({line: 1, column: 6, ruleId: 'prop-type', fatal: true})
  expect(error.reason).toMatch(
    /^3 errors\na\.rdx:1:6: .*prop-type.\na\.rdx:3:1: .*no data.*\na\.rdx:5:1: .*unclosed-tag.$/
  )
})

test('warnings, and other tools’ errors, do not fail a page', () => {
  const lint = () => (_: unknown, file: VFile) => {
    file.message('Too long', {source: 'remark-lint'}).fatal = true
  }
  expect(render('{$gone}', {}, {remark: [lint]}).html).toBe('<p>{$gone}</p>')
})

test('a saved tree fails without its file', () => {
  const front = unified().use(remarkRdx).use(remarkRehype)
  const tree = front.runSync(front.parse('a\n\n<Open>'))
  expect(() => unified().use(rehypeRdx).runSync(tree)).toThrow(/3:1: .*unclosed-tag/)
})

describe.each(arrangements)('errors: render, %s', (arrangement) => {
  test('a syntax error shows once, as its source', () => {
    const {html, messages} = render('a <B c={<i>} /> d', {errors: 'render'}, {arrangement})
    expect(html).toMatch(/^<p>a <span .*data-rdx-error=.*>&#x3C;B c=\{&#x3C;i>\} \/><\/span> d/)
    expect(messages).toHaveLength(1)
  })

  test('a component that fails its schema is not called, and keeps its children', () => {
    const Box = vi.fn((_, children) => children)
    const source = '<Box size={1}>\n<Box size="big">\n<Box size={3}><b>a</b></Box>\n</Box>\n</Box>'
    const {html} = render(source, {errors: 'render', components: {Box}}, {arrangement, remark})

    expect(Box.mock.calls.map(([props]) => props.size)).toEqual([3, 1])
    expect(html).toMatch(/^<div data-rdx-error="prop-type">.*size.*<\/div><div><b>a<\/b><\/div>$/)
  })

  test('an error in the frontmatter shows once, at the top', () => {
    const {html} = render('---\n- a\n---\nb', {errors: 'render'}, {arrangement})
    expect(html).toMatch(/^<div .*data-rdx-error="invalid-frontmatter"/)
    expect(html.split('data-rdx-error')).toHaveLength(2)
  })
})

test('without positions, a component that fails its schema is still not called', () => {
  const Box = vi.fn()
  const strip = each((node) => {
    for (const item of [node, ...(node.attributes ?? [])]) item.position = undefined
  })
  const setup = {remark: [strip, ...remark]}
  const {html} = render('<Box size="big" />', {errors: 'render', components: {Box}}, setup)
  expect(html).toContain('data-rdx-error="prop-type"')
  expect(Box).not.toHaveBeenCalled()
})

test.each([
  ['throws', Broken, 'no data'],
  ['rejects', async () => Broken(), 'no data'],
  ['gives no hast', () => 5 as never, 'expected its function to return hast']
])('a component that %s costs only itself', async (_, A, reason) => {
  const file = await processor({errors: 'render', components: {A}}).process('a <A>b</A> c')
  expect(file.messages).toMatchObject([{ruleId: 'component-error', fatal: true, column: 3}])
  expect(file.messages[0]?.cause).toBeInstanceOf(Error)
  expect(String(file)).toContain(reason)
  expect(String(file)).toMatch(/^<p>a <span data-rdx-error=.*<span>b<\/span> c<\/p>$/)
})

test.each([
  [{html: 'safe'}, '`html`'],
  [{errors: 'ignore'}, '`errors`'],
  [{components: {A: 1}}, '`components.A`'],
  [{components: {A: 'a onclick=b'}}, '`components.A`'],
  [{variables: 'a'}, '`variables`'],
  [{allowedElements: 'p'}, '`allowedElements`'],
  [{sanitize: {tags: []}}, '`sanitize.tags`'],
  [{sanitize: {tagNames: 'iframe'}}, '`sanitize.tagNames`'],
  [{sanitize: {protocols: {href: 'vscode'}}}, '`sanitize.protocols.href`'],
  [{sanitize: () => {}}, '`sanitize`']
])('the wrong option %j is refused at once', (options, name) => {
  expect(() => processor(options as never).freeze()).toThrow(name)
})
