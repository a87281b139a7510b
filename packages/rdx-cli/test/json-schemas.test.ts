import {writeFileSync} from 'node:fs'
import {join} from 'node:path'
import Ajv from 'ajv'
import configSchema from 'rdx-core/config.schema.json' with {type: 'json'}
import {loadConfig} from 'rdx-core/node'
import schemaSchema from 'rdx-schema/schema.json' with {type: 'json'}
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'

const ajv = new Ajv({strictTypes: false})
const {definitions} = schemaSchema

/** Gives the function that loads a value as a file, and resolves to the reason for a refusal. */
function loader(option) {
  const cwd = folderWith({'.git/HEAD': '', 'base.json': '{}'})
  return (value) => {
    writeFileSync(join(cwd, 'file.json'), JSON.stringify(value))
    return loadConfig({cwd, [option]: 'file.json'}).then(
      () => undefined,
      (error) => error.reason
    )
  }
}

/** `value` with one part changed, in every way: replaced, removed, renamed, or given a new key. */
function* mutations(value, additions) {
  yield* [true, false, 0, 1.5, '', [], {}, [1], null]
  if (typeof value !== 'object') return

  const rebuild = (entries) =>
    Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries)
  const entries = Object.entries(value)
  for (const entry of Object.entries(additions)) yield rebuild([...entries, entry])
  for (const [index, [key, item]] of entries.entries()) {
    yield rebuild(entries.toSpliced(index, 1))
    yield rebuild(entries.with(index, [`1${key}`, item]))
    for (const changed of mutations(item, additions))
      yield rebuild(entries.with(index, [key, changed]))
  }
}

async function disagreements(jsonSchema, option, values) {
  const accepts = ajv.compile(jsonSchema)
  const load = loader(option)
  const found = []
  const verdicts = new Set()
  for (const value of values) {
    const reason = await load(value)
    verdicts.add(!reason)
    if (accepts(value) === Boolean(reason)) found.push([JSON.stringify(value), reason ?? 'loads'])
  }
  expect(verdicts.size).toBe(2)
  return found
}

const withProp = (prop) => ({components: {A: {props: {a: prop}}}})

test('schema.json takes what the loader takes', async () => {
  const props = definitions.prop.properties.type.enum.flatMap((type) => [
    ...['x', 1, true, {}, [], null].map((value) => ({
      type,
      default: value,
      ...(type === 'enum' && {values: ['x']})
    })),
    {type, values: ['x']},
    {type}
  ])
  const samples = [
    {$schema: 'x', strict: true, fail_on_error: true, extends: ['base.json', {strict: true}]},
    {extends: 'base.json', global_props: [['id', {type: 'string'}]]},
    {globalProps: {id: {type: 'enum', values: ['x'], required: true, description: 'x'}}},
    {components: {A: {description: 'x', allowed_children: ['B']}, B: {selfClosing: true}}},
    {components: {A: {allowedChildren: ['B']}}}
  ]
  const additions = {failOnError: true, globalProps: {}, self_closing: true, allowedChildren: []}
  const values = samples.flatMap((sample) => [sample, ...mutations(sample, additions)])

  expect(await disagreements(schemaSchema, 'schema', [...values, ...props.map(withProp)])).toEqual(
    []
  )
})

test('config.schema.json takes what the loader takes', async () => {
  const choices = Object.entries(configSchema.properties).flatMap(([key, shape]) =>
    [...(shape.enum ?? []), 'base.json'].map((value) => ({[key]: value}))
  )
  const samples = [
    {schema: 'base.json', preset: 'minimal', headingIds: true, html: 'strip', errors: 'render'},
    {schema: {strict: true}, verbatim: ['A'], limits: {size: 9, depth: 9, attributes: 9}},
    {components: {A: 'b'}, variables: {a: 1}, jsx: false, remarkPlugins: [], rehypePlugins: []},
    {allowedElements: ['a'], disallowedElements: ['b']},
    {sanitize: {tagNames: ['a'], attributes: {a: ['b', ['c', 'd']]}, protocols: {href: ['a']}}}
  ]
  const values = samples.flatMap((sample) => [sample, ...mutations(sample, {other: 1})])
  const found = await disagreements(configSchema, 'path', [...values, ...choices])

  // An editor may be stricter than the plugins, which pass over `null` and over what is in `sanitize`.
  const isLenient = ([json, reason]) => reason === 'loads' && /:null|^\{"sanitize":\{/.test(json)
  expect(found.filter((entry) => !isLenient(entry))).toEqual([])
})

test.each([
  ['config', 'path', {zzzzzz: 1}, Object.keys(configSchema.properties)],
  ['limits', 'path', {limits: {zzzzzz: 1}}, Object.keys(configSchema.properties.limits.properties)],
  [
    'sanitize',
    'path',
    {sanitize: {zzzzzz: 1}},
    Object.keys(configSchema.properties.sanitize.properties)
  ],
  ['preset', 'path', {preset: 'zzzzzz'}, configSchema.properties.preset.enum],
  ['html', 'path', {html: 'zzzzzz'}, configSchema.properties.html.enum],
  ['errors', 'path', {errors: 'zzzzzz'}, configSchema.properties.errors.enum],
  ['schema', 'schema', {zzzzzz: 1}, Object.keys(definitions.schema.properties)],
  [
    'component',
    'schema',
    {components: {A: {zzzzzz: 1}}},
    Object.keys(definitions.component.properties)
  ],
  ['prop', 'schema', withProp({zzzzzz: 1}), Object.keys(definitions.prop.properties)],
  ['type', 'schema', withProp({type: 'zzzzzz'}), definitions.prop.properties.type.enum]
])('the words of %s are those that the loader expects', async (_, option, value, described) => {
  const list = (await loader(option)(value)).split('expected').at(-1)
  const expected = [...list.matchAll(/[`']([\w$]+)[`']/g)].map(([, word]) => word)
  // The loader lists one spelling of a key, and `frontmatter` takes code, which JSON cannot hold.
  const comparable = (words) =>
    words.filter((word) => !/_|^(\$schema|frontmatter|z+)$/.test(word)).sort()
  expect(comparable(described)).toEqual(comparable(expected))
})

// An editor cannot follow a reference from one package to another, wherever they are installed.
test('the config has a true copy of the definitions of a schema', () => {
  expect(configSchema.definitions).toEqual(definitions)
})
