import fc from 'fast-check'
import rdxSchema, {validate} from 'rdx-schema'
import rehypeStringify from 'rehype-stringify'
import remarkRehype from 'remark-rehype'
import {unified} from 'unified'
import {VFile} from 'vfile'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {lint, parse, processorFor, propsOf, run, site, summary, withProps} from './helpers.js'

describe('defaults', () => {
  const schema = {
    globalProps: {open: {type: 'boolean', default: false}},
    ...withProps({
      tone: {type: 'enum', values: ['new', 'old'], default: 'new'},
      rows: {type: 'array', default: [[1]]},
      extra: {type: 'any', default: null},
      title: {type: 'string'}
    })
  }

  test('follow the written attributes, without a position', () => {
    expect(run('<A tone={$tone} />', schema).tree.children[0].attributes).toStrictEqual([
      {name: 'tone', variable: 'tone', position: expect.any(Object)},
      {name: 'rows', value: [[1]]},
      {name: 'extra', value: null},
      {name: 'open', value: false}
    ])
  })

  test('reach the hast data of the node', () => {
    expect(run('<A />', schema).tree.children[0].data.hProperties.dataRdxTone).toBe('new')
  })

  test('reach the HTML', () => {
    const file = processorFor(schema).use(remarkRehype).use(rehypeStringify).processSync('<A />')
    expect(String(file)).toContain('data-rdx-tone="new"')
  })

  test('are copies', () => {
    const processor = processorFor(schema)
    const rows = () => processor.runSync(parse('<A />')).children[0].attributes[1].value
    rows()[0].push(2)
    expect(rows()).toEqual([[1]])
    expect(schema.components.A.props.rows.default).toEqual([[1]])
  })

  test('do not stand in for a required prop', () => {
    const required = withProps({n: {type: 'number', required: true, default: 1}})
    expect(lint('<A />', required)).toEqual(['1:1 error missing-prop'])
    expect(propsOf('<A />', required)).toEqual({})
  })

  test('may be named `__proto__`', () => {
    const props = JSON.parse(
      '{"__proto__": {"type": "object", "default": {"__proto__": {"a": 1}}}}'
    )
    expect(JSON.stringify(propsOf('<A />', withProps(props)))).toBe(
      '{"__proto__":{"__proto__":{"a":1}}}'
    )
  })

  test('a second run changes nothing and says the same, as does `validate`', () => {
    const {props} = schema.components.A
    const full = {
      ...schema,
      strict: true,
      components: {
        A: {props: {...props, size: z.string().transform(Number).default(3)}},
        B: {allowedChildren: ['A'], props: {title: {type: 'string', required: true}}}
      }
    }
    const processor = processorFor(full)
    const attribute = fc.tuple(
      fc.constantFrom('tone', 'rows', 'open', 'size', 'title', '__proto__'),
      fc.constantFrom('', '="old"', '={3}', '={null}', '={{[1]}}', '={$v}')
    )
    const tag = fc.tuple(fc.constantFrom('A', 'B', 'C'), fc.array(attribute, {maxLength: 4}))
    const wrap = (inner, [name, attributes]) =>
      `<${[name, ...attributes.map((a) => a.join(''))].join(' ')}>\n${inner}\n</${name}>`

    fc.assert(
      fc.property(fc.array(tag, {maxLength: 4}), (tags) => {
        const tree = parse(tags.reduce(wrap, 'Text'))
        const found = validate(tree, full).map((d) => d.ruleId)
        const [first, second] = [new VFile(), new VFile()]
        const once = JSON.stringify(processor.runSync(tree, first))

        expect(JSON.stringify(processor.runSync(JSON.parse(once), second))).toBe(once)
        expect(second.messages.map(String)).toEqual(first.messages.map(String))
        const own = first.messages.filter((m) => m.source === 'rdx-schema')
        expect(own.map((m) => m.ruleId)).toEqual(found)
      }),
      {seed: 1, numRuns: 200}
    )
  })
})

describe('failOnError', () => {
  const schema = {...site, fail_on_error: true}

  test("throws one error that holds every error, the parser's too", async () => {
    const file = new VFile({path: 'page.rdx', value: '<Notice x />\n\n</Tab>\n\n<Notise />'})
    const error = await processorFor(schema)
      .run(parse(file), file)
      .catch((error) => error)

    expect(error).toMatchObject({fatal: true, file: 'page.rdx', line: 1, column: 1})
    expect(error.message.match(/^page\.rdx:\d+:\d+/gm)).toEqual([
      'page.rdx:1:1',
      'page.rdx:3:1',
      'page.rdx:5:1'
    ])
    expect(error.message).toContain('did you mean `Notice`?')
    expect(summary(error.errors)).toEqual([
      '1:1 error missing-prop',
      '3:1 error unexpected-closing-tag',
      '5:1 error unknown-component'
    ])
    expect(file.messages).toHaveLength(4)
  })

  test('lets warnings pass', () => {
    expect(lint('<Badge x />', schema)).toEqual(['1:8 warning unknown-prop'])
  })
})

describe('validate', () => {
  test('gives diagnostics that print with their component and place', () => {
    const tree = parse('<Notice />\n<Badge lable="x" />\n<Notice type={1} />')
    expect(validate(tree, site).map(String)).toEqual([
      'Notice:1:1: error: missing required prop `type`',
      'Badge:2:8: warning: unknown prop `lable`; did you mean `label`?',
      'Notice:3:9: error: prop `type` takes `info`, `warning` or `error`, not the number `1`'
    ])
  })

  test('gives plain data', () => {
    expect(structuredClone(validate(parse('<Notice type="warn" />'), site))).toMatchObject([
      {
        ruleId: 'enum-value',
        severity: 'error',
        component: 'Notice',
        place: {start: {line: 1, column: 9}, end: {line: 1, column: 20}},
        actual: 'warn',
        expected: ['info', 'warning', 'error'],
        suggestion: 'warning'
      }
    ])
  })

  test('neither changes the tree nor throws for `failOnError`', () => {
    const schema = {failOnError: true, ...withProps({a: {type: 'any', default: 1}, b: z.string()})}
    const tree = parse('<A />')
    expect(validate(tree, schema)).toHaveLength(1)
    expect(tree).toEqual(parse('<A />'))
  })
})

describe('a tree that a program made', () => {
  const node = (name, attributes = [], children = []) => ({
    type: 'rdxFlowComponent',
    name,
    attributes,
    children
  })
  const root = (...children) => ({type: 'root', children})

  test('is checked without positions, whatever its names', () => {
    const names = ['constructor', '__proto__', 'toString']
    const tree = root(node('Badge', [{name: 'label', value: 1}]), ...names.map((n) => node(n)))
    expect(validate(tree, site).map(String)).toEqual([
      'Badge: error: prop `label` takes a string, not the number `1`',
      ...names.map((name) => `${name}: error: unknown component`)
    ])
  })

  test('may be deeper than the call stack', () => {
    let inner = node('Notice')
    for (let depth = 0; depth < 20_000; depth++) inner = node('Tab', [], [inner])
    const file = new VFile()
    unified().use(rdxSchema, site).runSync(root(inner), file)
    expect(file.messages).toMatchObject([{ruleId: 'missing-prop', ancestors: [{name: 'Notice'}]}])
  })
})

test('messages do not share their lists with the schema', () => {
  const processor = processorFor(site)
  const expected = () => {
    const file = new VFile()
    processor.runSync(parse('<Notice type="x" />'), file)
    return file.messages[0].expected
  }
  expected().push('x')
  expect(expected()).toEqual(['info', 'warning', 'error'])
})
