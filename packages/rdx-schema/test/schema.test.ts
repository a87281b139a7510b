import {createSchema, defineSchema, validate} from 'rdx-schema'
import {describe, expect, test} from 'vitest'
import {z} from 'zod'
import {lint, parse, processorFor, propsOf, site, withProps} from './helpers.js'

const string = {type: 'string'}
const number = {type: 'number'}

test('snake_case and camelCase, pairs and objects, read alike', () => {
  const camel = {
    $schema: './schema.schema.json',
    globalProps: {id: string},
    components: {Badge: {selfClosing: true}, Tabs: {allowedChildren: ['Tab']}}
  }
  const source = '<Tabs id={1}>\n<Badge>x</Badge>\n</Tabs>'
  expect(lint(source, camel)).toHaveLength(3)
  expect(lint(source, site)).toEqual(lint(source, camel))
})

describe('extends', () => {
  const base = {
    strict: true,
    globalProps: {id: string, lang: string},
    components: {A: {props: {a: string}}, B: {}}
  }

  test('inherits components, global props and settings, at any depth', () => {
    const schema = {extends: {extends: base}, components: {C: {}}}
    expect(lint('<A a="x" />\n<C id={1} />\n<D />', schema)).toEqual([
      '2:4 error prop-type',
      '3:1 error unknown-component'
    ])
  })

  test('its own entries win, a component as a whole', () => {
    const schema = {extends: base, strict: false, globalProps: {id: number}, ...withProps({})}
    expect(lint('<A a="x" id={1} lang="x" />\n<B id={1} />\n<D />', schema)).toEqual([
      '1:4 warning unknown-prop'
    ])
  })

  test('a later base wins over an earlier one', () => {
    const [one, two] = [1, 2].map((n) => withProps({n: {type: 'number', default: n}}))
    expect(propsOf('<A />', {extends: [one, two]})).toEqual({n: 2})
    expect(propsOf('<A />', {extends: [two, one]})).toEqual({n: 1})
  })

  test('a base may be reached twice, and is left as it was', () => {
    const before = structuredClone(base)
    expect(lint('<B id="x" />', {extends: [{extends: base}, {extends: base}]})).toEqual([])
    expect(base).toEqual(before)
  })

  test('a cycle is refused', () => {
    const a = {extends: []}
    a.extends.push(base, {extends: a})
    expect(() => defineSchema(a)).toThrow('at `extends[1].extends`: the schema extends itself')
  })
})

describe('a wrong schema', () => {
  const cycle = []
  cycle.push(cycle)

  test.each([
    [undefined, 'Invalid schema: expected an object, not nothing'],
    [[], 'Invalid schema: expected an object, not an array'],
    [createSchema(), 'Invalid schema: this is a builder; call `.build()`'],
    [{component: {}}, '`component`: unknown key; did you mean `components`?'],
    [{global_prop: {}}, '`global_prop`: unknown key; did you mean `global_props`?'],
    [{Notice: {}}, '`Notice`: unknown key, expected `components`, '],
    [JSON.parse('{"__proto__": {}}'), '`__proto__`: unknown key'],
    [{strict: 'yes'}, '`strict`: expected `true` or `false`, not the string `yes`'],
    [{failOnError: true, fail_on_error: true}, '`fail_on_error`: `failOnError` and `fail_on_'],
    [{extends: ['./base.json']}, '`extends[0]`: expected the schema itself (import it)'],
    [{extends: {strict: 1}}, '`extends.strict`: expected'],
    [{frontmatter: {title: string}}, '`frontmatter`: expected a Standard Schema'],
    [{global_props: [['id']]}, '`global_props[0]`: expected a `[name, prop]` pair'],
    [{global_props: [[1, string]]}, '`global_props[0][0]`: expected a string'],
    [{global_props: Array(2).fill(['a', string])}, '`global_props[1][1]`: `a` is declared twice'],
    [{components: new Map()}, '`components`: expected an object, not a map'],
    [{components: {A: null}}, '`components.A`: expected an object, not `null`'],
    [{components: {toString: {}}}, '`components.toString`: `toString` cannot name a component'],
    [{components: {A: {description: 1}}}, '`components.A.description`: expected a string'],
    [{components: {A: {selfclosing: true}}}, 'did you mean `selfClosing`?'],
    [{components: {A: {allowed_children: 'B'}}}, 'A.allowed_children`: expected an array'],
    [{components: {A: {allowed_children: ['p']}}}, 'allowed_children[0]`: `p` cannot name'],
    [{components: {A: {selfClosing: true, allowedChildren: ['B']}}}, 'has no children'],
    [withProps(z.object({})), '`components.A.props`: expected an object of props'],
    [withProps({'a b': string}), '`a b` cannot name a prop']
  ])('%#: is refused with the path to the fault', (schema, message) => {
    expect(() => defineSchema(schema)).toThrow(message)
  })

  test.each([
    ['string', '`: expected an object such as `{"type": "string"}`'],
    [{}, '.type`: expected one of `string`, `number`'],
    [{type: 'bool'}, '.type`: unknown type `bool`; did you mean `boolean`?'],
    [{type: 'constructor'}, '.type`: unknown type `constructor`, expected `string`'],
    [{type: 'any', requried: true}, '.requried`: unknown key; did you mean `required`?'],
    [{type: 'enum'}, '.values`: an `enum` needs values'],
    [{type: 'enum', values: []}, '.values`: an `enum` needs values'],
    [{type: 'enum', values: ['a', 1]}, '.values[1]`: expected a string'],
    [{type: 'string', values: ['a']}, '.values`: only an `enum` has values'],
    [{type: 'enum', values: ['new'], default: 'nwe'}, '.default`: unknown value `nwe`; did you'],
    [{type: 'number', default: '1'}, '.default`: expected a number, not the string `1`'],
    [{type: 'variable', default: 'x'}, '.default`: a `variable` has no default'],
    [{type: 'number', default: Number.NaN}, '.default`: a default has to be JSON'],
    [{type: 'object', default: {at: new Date(0)}}, '.default`: a default has to be JSON'],
    [{type: 'array', default: cycle}, '.default`: a default has to be JSON'],
    [{type: z.string(), required: true}, '.required`: the validator in `type` decides']
  ])('%#: so is a wrong prop', (p, message) => {
    expect(() => defineSchema(withProps({p}))).toThrow(`at \`components.A.props.p${message}`)
  })

  test('is refused at every entrance, before any page', () => {
    const schema = withProps({p: {type: 'text'}})
    const error = expect.objectContaining({path: ['components', 'A', 'props', 'p', 'type']})
    const builder = createSchema().component('A', (a) => a.prop('p', {type: 'text'}))

    expect(() => processorFor(schema).freeze()).toThrow(error)
    expect(() => validate(parse(''), schema)).toThrow(error)
    expect(() => builder.build()).toThrow(error)
  })
})

test('`defineSchema` gives back what it got', () => {
  expect(defineSchema(site)).toBe(site)
})

describe('the builder', () => {
  test('gives plain JSON', () => {
    const schema = createSchema()
      .extends(site)
      .strict()
      .failOnError(false)
      .globalProp('lang', string)
      .component('Rule')
      .component('Icon', (icon) => icon.description('A sign').selfClosing().prop('size', number))
      .component('List', (list) => list.allowedChildren('Icon', 'Rule'))
      .build()

    expect(schema).toStrictEqual({
      extends: [site],
      strict: true,
      failOnError: false,
      globalProps: {lang: string},
      components: {
        Rule: {},
        Icon: {description: 'A sign', selfClosing: true, props: {size: number}},
        List: {allowedChildren: ['Icon', 'Rule']}
      }
    })
    expect(lint('<Icon size="x" />', JSON.parse(JSON.stringify(schema)))).toEqual([
      '1:7 error prop-type'
    ])
  })

  test('can be branched', () => {
    const trunk = createSchema().component('A')
    trunk.component('B').strict()
    expect(trunk.build()).toEqual({components: {A: {}}})
  })

  test('takes a frontmatter validator, and `__proto__` as a prop', () => {
    const schema = createSchema()
      .frontmatter(z.object({title: z.string()}))
      .component('A', (a) => a.prop('__proto__', number))
      .build()
    expect(lint('<A __proto__="x" />', schema)).toEqual([
      '1:1 error frontmatter-type',
      '1:4 error prop-type'
    ])
  })

  test('refuses a function that forgets to return', () => {
    expect(() => createSchema().component('A', () => {})).toThrow('`A` to return its component')
  })
})
