import rdxSchema, {validate, validateAsync} from 'rdx-schema'
import remarkRdx from 'remark-rdx'
import {parse as parseToml} from 'smol-toml'
import {unified} from 'unified'
import * as v from 'valibot'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {lint, parse, processorFor, propsOf, reasons, run, summary, withProps} from './helpers.js'

describe.each([
  ['Zod', {a: z.number().min(1), b: z.string().optional(), c: z.number().default(2)}],
  [
    'Valibot',
    {
      a: {type: v.pipe(v.number(), v.minValue(1)), description: 'With a description'},
      b: v.optional(v.string()),
      c: v.optional(v.number(), 2)
    }
  ]
])('props typed by %s', (_, props) => {
  const schema = withProps(props)

  test('are required unless the validator takes `undefined`', () => {
    expect(reasons('<A />', schema)).toEqual([
      '`<A>`: missing required prop `a`; add it to the tag'
    ])
  })

  test('get its default', () => {
    expect(propsOf('<A a={1} />', schema)).toStrictEqual({a: 1, c: 2})
    expect(propsOf('<A a={1} c={5} />', schema)).toStrictEqual({a: 1, c: 5})
  })

  test('are refused at the attribute', () => {
    expect(lint('<A a={0}\n  b={null} c={1} />', schema)).toEqual([
      '1:4 error prop-type',
      '2:3 error prop-type'
    ])
  })

  test('take a variable', () => {
    expect(lint('<A a={$n} />', schema)).toEqual([])
  })
})

test('issues inside a value have their paths, and their number is bounded', () => {
  const schema = withProps({rows: z.array(z.object({n: z.number('no')}))})
  expect(reasons('<A rows={{[{"n": 1}, {}, {}, {}, {}, {}]}} />', schema)).toEqual([
    '`<A>`: invalid prop `rows` (`rows[1].n`: no; `rows[2].n`: no; `rows[3].n`: no; and 2 more); ' +
      'correct the value'
  ])
})

test("a validator's message is bounded", () => {
  const [reason] = reasons(`<A n="${'x'.repeat(9000)}" />`, withProps({n: v.number()}))
  expect(reason).toContain('xxx…')
  expect(reason.length).toBeLessThan(300)
})

test('a written value stays as written', () => {
  const schema = withProps({n: z.string().transform(Number).default(3)})
  expect(propsOf('<A n="1" />', schema)).toEqual({n: '1'})
  expect(lint('<A n={3} />', schema)).toEqual(['1:4 error prop-type'])
})

test('a validator may be a function, and one that throws has refused the value', () => {
  const url = Object.assign(() => {}, {
    '~standard': {version: 1, vendor: 'test', validate: (value) => ({value: new URL(value).href})}
  })
  expect(reasons('<A url="https://example.com" />\n<A url="x" />', withProps({url}))).toEqual([
    expect.stringContaining('The validator threw TypeError: Invalid URL')
  ])
})

test('a default that is not JSON is a fault of the schema', () => {
  const schema = withProps({at: z.coerce.date().default(new Date(0))})
  expect(() => run('<A />', schema)).toThrow('Invalid schema at `components.A.props.at`')
})

describe('asynchronous validators', () => {
  const known = z.string().refine(async (id) => id === 'ok')
  const schema = {
    frontmatter: z.object({id: known}),
    ...withProps({a: known.prefault('ok'), b: {type: 'number', default: 1}})
  }
  const source = '---\nid: bad\n---\n<A a="bad" b="x" />\n<A />'

  test('are awaited, and keep messages and defaults in order', async () => {
    const file = new VFile(source)
    const tree = await processorFor(schema).run(parse(file), file)
    expect(summary(file.messages)).toEqual([
      '2:1 error frontmatter-type',
      '4:4 error prop-type',
      '4:12 error prop-type'
    ])
    expect(tree.children[2].attributes).toEqual([
      {name: 'a', value: 'ok'},
      {name: 'b', value: 1}
    ])
  })

  test('reject for `failOnError`', async () => {
    const processor = processorFor({...schema, failOnError: true})
    await expect(processor.run(parse(source), source)).rejects.toThrow('4:12')
  })

  test('that reject have refused the value', async () => {
    const failing = withProps({a: v.customAsync(() => Promise.reject(new Error('offline')))})
    const [diagnostic] = await validateAsync(parse('<A a />'), failing)
    expect(diagnostic.message).toContain('offline')
  })

  test('leave a page that does not reach them synchronous', () => {
    expect(lint('<A a={$id} />', withProps({a: known}))).toEqual([])
  })

  test('need `validateAsync`', async () => {
    expect(() => validate(parse(source), schema)).toThrow('use `validateAsync`')
    expect(await validateAsync(parse(source), schema)).toHaveLength(2)
  })
})

describe('frontmatter', () => {
  const schema = {
    frontmatter: z.object({
      title: z.string('no'),
      draft: z.boolean().default(false),
      'og:image': z.string().optional(),
      author: z.object({title: z.string(), role: z.string().default('writer')}).optional(),
      links: z.array(z.object({to: z.string(), title: z.string().optional()})).optional()
    })
  }
  const page = (yaml) => `---\n${yaml}\n---\nText`

  test.each([
    ['a key', 'draft: true\ntitle: 1', '3:1'],
    ['a quoted key', 'draft: true\n"title" : 1', '3:1'],
    ['a key with a colon', 'title: x\nog:image: 1', '3:1'],
    ['a key that a nested one shares', 'author:\n  title: x\ntitle: 1', '4:1'],
    ['a key that a comment and a text hold', '# title: x\nnote: |\n  title: x\ntitle: 1', '5:1'],
    ['a nested key', 'title: x\nauthor:\n  title: 1', '4:3'],
    ['a key in a list', 'title: x\nlinks:\n  - to: a\n  - title: b\n    to: 1', '6:5'],
    ['a key in a flush list', 'links:\n- to: a\n- to: 1\ntitle: x', '4:3'],
    ['the parent of a missing key', 'title: x\nauthor:\n  role: y', '3:1'],
    ['the key of a flow collection', 'title: x\nlinks: [{to: 1}]', '3:1'],
    ['the fence, for a missing key', 'draft: true', '1:1']
  ])('a fault is placed at %s', (_, yaml, place) => {
    for (const ending of ['\n', '\r\n', '\r']) {
      expect(lint(page(yaml).replaceAll('\n', ending), schema)).toEqual([
        `${place} error frontmatter-type`
      ])
    }
  })

  test('a fault in TOML is placed too', () => {
    const file = new VFile('+++\ndraft = "a: b"\n[author]\ntitle = 1\n+++')
    const processor = unified()
      .use(remarkRdx, {frontmatter: (text) => parseToml(text)})
      .use(rdxSchema, schema)
    processor.runSync(processor.parse(file), file)
    expect(file.messages.map((m) => m.line)).toEqual([1, 2, 4])
  })

  test('messages name the key', () => {
    expect(run(page('title: 1'), schema).messages).toMatchObject([
      {reason: 'Frontmatter: invalid key `title` (no); correct it', actual: '1'}
    ])
    expect(run('No frontmatter', schema).messages).toMatchObject([
      {reason: 'Frontmatter: missing key `title` (no); add it', expected: ['title'], line: 1}
    ])
  })

  test('gains defaults, and loses nothing', () => {
    const {file} = run(page('title: x\nother: 1\nauthor:\n  title: y'), schema)
    expect(file.data.matter).toStrictEqual({
      title: 'x',
      other: 1,
      author: {title: 'y', role: 'writer'},
      draft: false
    })
  })

  test('is not checked when it did not parse', () => {
    expect(run(page('title: [x'), schema).messages.map((m) => m.ruleId)).toEqual([
      'invalid-frontmatter'
    ])
  })

  test('is not checked when it is past a limit', () => {
    const deep = page(`title: x\nrows: ${'['.repeat(300)}${']'.repeat(300)}`)
    expect(run(deep, schema).messages.map((m) => m.ruleId)).toEqual(['limit-exceeded'])
  })

  test('is checked by `validate` when given', () => {
    const tree = parse(page('title: 1'))
    expect(validate(tree, schema)).toEqual([])
    expect(validate(tree, schema, {matter: {title: 1}}).map(String)).toEqual([
      'frontmatter:2:1: error: invalid key `title` (no)'
    ])
  })
})
