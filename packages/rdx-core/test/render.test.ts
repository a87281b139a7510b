import {h} from 'hastscript'
import {createProcessor, defineConfig, render, renderSync} from 'rdx-core'
import remarkParse from 'remark-parse'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'

const page = '---\ntitle: Tides\n---\n# {$title}\n\nA <Badge>new</Badge> page.\n'
const config = defineConfig({
  schema: {components: {Badge: {props: {tone: {type: 'string', default: 'calm'}}}}},
  components: {Badge: ({tone}, children) => h('mark', {class: tone}, children)}
})
const result = {
  html: '<h1 id="tides">Tides</h1>\n<p>A <mark class="calm">new</mark> page.</p>',
  metadata: {title: 'Tides'},
  toc: [{id: 'tides', text: 'Tides', depth: 1, children: []}],
  messages: []
}
const rules = ({messages}) => messages.map(({ruleId}) => ruleId)

describe.each([
  ['render', render],
  ['renderSync', async (source, config?) => renderSync(source, config)]
])('%s', (_, run) => {
  test('takes text, bytes, or the fields of a vfile', async () => {
    expect(await run(page, config)).toEqual(result)
    expect(await run(Buffer.from(page), config)).toEqual(result)
    expect(await run({path: 'a.rdx', value: page}, config)).toEqual(result)
  })

  test('gives an empty page for no text', async () => {
    expect(await run('')).toEqual({html: '', metadata: {}, toc: [], messages: []})
  })

  test('leaves a vfile its text, and gives it the messages', async () => {
    const file = new VFile({path: 'a.rdx', value: '{$missing}'})
    await run(file)
    expect(file.value).toBe('{$missing}')
    expect(file.messages).toMatchObject([{file: 'a.rdx', ruleId: 'undefined-variable'}])
    expect(rules(await run(file))).toEqual(['undefined-variable'])
  })

  test('takes a tree, and leaves it as it was', async () => {
    const tree = createProcessor().parse(page)
    const before = structuredClone(tree)
    expect(await run(tree, config)).toEqual(result)
    expect(tree).toEqual(before)
  })

  test('cleans a tree from plain remark', async () => {
    const tree = unified().use(remarkParse).parse('<script>x()</script>\n\n[a](javascript:x)')
    expect((await run(tree)).html.trim()).toBe('<p><a>a</a></p>')
  })

  test("fails with the parser's and the schema's errors together", async () => {
    await expect(run('<Open>\n\n<Badge tone={1} />', config)).rejects.toThrow(
      /unclosed-tag[\s\S]*prop-type/
    )
  })

  test('renders the rest of the page with `errors: "render"`', async () => {
    const rendered = await run('</Stray>\n\nRest', {errors: 'render'})
    expect(rendered.html).toContain('data-rdx-error')
    expect(rendered.html).toContain('<p>Rest</p>')
    expect(rules(rendered)).toEqual(['unexpected-closing-tag'])
  })

  test.each([undefined, null, 1, {}, {type: 'paragraph'}, Promise.resolve('a')])(
    'refuses %o as a source',
    (source) => expect(run(source)).rejects.toThrow(/^Cannot render .*, expected text/)
  )
})

describe('an asynchronous step', () => {
  test('is awaited by `render`', async () => {
    const {html} = await render('<A />', {components: {A: async () => h('hr')}})
    expect(html).toBe('<hr>')
  })

  test.each([
    ['a component', {components: {A: async () => h('hr')}}],
    ['a plugin', {remarkPlugins: [() => async () => {}]}],
    ['a plugin that goes on to fail', {rehypePlugins: [() => () => Promise.reject(new Error())]}]
  ])('is a clear error in `renderSync`: %s', (_, config) => {
    expect(() => renderSync('<A />', config)).toThrow(/asynchronous.*use `await render/)
  })
})

describe('the config', () => {
  test('reaches the parser', async () => {
    expect(renderSync('<Code>\n*a*\n</Code>', {verbatim: ['Code']}).html).toContain('*a*')
    expect(() => renderSync('> > > a', {limits: {depth: 2}})).toThrow(/limit-exceeded/)
  })

  test('runs remark plugins after the schema, and rehype plugins after heading ids', () => {
    const seen = []
    renderSync('# A\n\n<Badge />', {
      ...config,
      remarkPlugins: [() => (tree) => void seen.push(tree.children[1].attributes[0].value)],
      rehypePlugins: [() => (tree) => void seen.push(tree.children[0].properties.id)]
    })
    expect(seen).toEqual(['calm', 'a'])
  })

  test.each(['sanitize', 'escape', 'strip'])('lets no raw HTML by with `html: %j`', (html) => {
    const text = '<script>x()</script>\n\na <img src=x onerror=x()>'
    expect(renderSync(text, {html}).html).not.toMatch(/<script|<img[^>]*onerror/)
  })

  test('has one frozen processor', () => {
    expect(createProcessor(config)).toBe(createProcessor(config))
    expect(createProcessor()).toBe(createProcessor())
    expect(() => createProcessor(config).use(() => {})).toThrow(/frozen/)
  })

  test('can be extended in a copy of that processor', () => {
    const copy = createProcessor(config)()
    expect(String(copy.processSync(page))).toBe(result.html)
  })

  test.each([
    [{component: {}}, 'at `component`: unknown key, expected one of'],
    [{constructor: 1}, 'at `constructor`: unknown key'],
    [{html: true}, "`html`, expected one of 'sanitize'"],
    [{headingIds: 'no'}, "at `headingIds`: expected `true`, `false` or an object, not `'no'`"],
    [{components: {A: 1}}, '`components.A`, expected a tag name or a function'],
    [{verbatim: 'Code'}, '`verbatim` to be a list'],
    [{limits: {dept: 1}}, 'Unknown limit `dept`'],
    [{limits: {depth: -1}}, '`limits.depth` to be a positive number'],
    [{remarkPlugins: ['remark-toc']}, 'at `remarkPlugins[0]`: expected an imported plugin'],
    [{variables: null}, '`variables`, expected an object or a function'],
    [{schema: './schema.json'}, 'at `schema`: expected a schema object'],
    [{schema: {strict: 1}}, 'Invalid schema at `strict`'],
    [Promise.resolve({}), 'Invalid config: expected an object, not a promise']
  ])('is refused when wrong: %j', (wrong, reason) => {
    expect(() => createProcessor(wrong)).toThrow(reason)
  })
})

test.for(['remarkPlugins', 'rehypePlugins'])('remark-rehype in `%s` gets its options', (key) => {
  const handlers = {thematicBreak: () => h('p', '⁂')}
  const config = {[key]: [[remarkRehype, {handlers}]], variables: {a: 1}}
  expect(renderSync('# {$a}\n\n***', config).html).toBe('<h1 id="1">1</h1>\n<p>⁂</p>')
})
