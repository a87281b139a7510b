import {readFileSync} from 'node:fs'
import {createRequire} from 'node:module'
import {join} from 'node:path'
import fc from 'fast-check'
import ts from 'typescript'
import {expect, test} from 'vitest'
import {folderWith} from '../../../test/support/folder.js'
import {rdx} from './rdx.js'

/** The compiler's complaints about the types of a schema, and about code that uses them. */
function compile(files, schema, code) {
  const folder = folderWith({...files, 'use.ts': code})
  expect(rdx(folder, ['types', schema, '-o', 'props.ts']).status).toBe(0)
  const options = {strict: true, noEmit: true, types: [], lib: ['lib.es5.d.ts']}
  const program = ts.createProgram(
    ['props.ts', 'use.ts'].map((name) => join(folder, name)),
    options
  )
  return ts
    .getPreEmitDiagnostics(program)
    .map(({messageText}) => ts.flattenDiagnosticMessageText(messageText, '\n'))
}

const same = `import type {PropsByName, RdxValue} from './props'
type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
`

test('prints an interface for each component, with descriptions and defaults', () => {
  const folder = folderWith({
    'rdx.config.json': JSON.stringify({
      schema: {
        components: {
          Badge: {
            description: 'A label',
            props: {
              tone: {type: 'enum', values: ['new', 'old'], default: 'new', description: 'Its look'}
            }
          }
        }
      }
    })
  })
  expect(rdx(folder, ['types']).stdout).toContain(`/** A label */
export interface BadgeProps {
  /**
   * Its look
   *
   * @default "new"
   */
  tone: "new" | "old"
}`)
})

test('every type, with global props and `extends`', () => {
  const types = ['string', 'number', 'boolean', 'object', 'array', 'variable', 'any']
  const files = {
    'base.json': JSON.stringify({
      global_props: [['id', {type: 'string'}]],
      components: {
        A: {props: {replaced: {type: 'string'}}},
        B: {props: {id: {type: 'number', required: true}}}
      }
    }),
    's.json': JSON.stringify({
      extends: 'base.json',
      components: {A: {props: Object.fromEntries(types.map((type) => [type, {type}]))}}
    })
  }
  const code = `${same}
    const a: Same<PropsByName['A'], {id?: string, string?: string, number?: number, boolean?: boolean,
      object?: {[key: string]: RdxValue}, array?: RdxValue[], variable?: unknown, any?: unknown}> = true
    const b: Same<PropsByName['B'], {id: number}> = true
    const wrong: PropsByName['B'] = {id: 'x'}`
  expect(compile(files, 's.json', code)).toEqual([
    "Type 'string' is not assignable to type 'number'."
  ])
})

test('a validator gives its type if it has a JSON Schema, and else `unknown`', () => {
  const zod = JSON.stringify(createRequire(import.meta.url).resolve('zod'))
  const schema = `import {createRequire} from 'node:module'
    const {z} = createRequire(import.meta.url)(${zod})
    export default {components: {A: {props: {
      points: z.array(z.tuple([z.number(), z.string().nullable()])),
      height: z.number().default(240),
      shape: {type: z.object({'a b': z.enum(['x', 'y']), c: z.literal(1).optional()}).optional()},
      map: z.record(z.string(), z.boolean()),
      date: z.date()
    }}}}`
  const code = `${same}
    const a: Same<PropsByName['A'], {points: [number, string | null][], height: number,
      shape?: {'a b': 'x' | 'y', c?: 1}, map: {[key: string]: boolean}, date: unknown}> = true`
  expect(compile({'s.mjs': schema}, 's.mjs', code)).toEqual([])
})

test('it compiles, whatever the names, descriptions and values hold', () => {
  const pieces = [
    '*/',
    '/*',
    '*',
    '/',
    '\\',
    '"',
    "'",
    '`',
    '\n',
    '\r',
    '\u2028',
    '\u001B',
    '\ud800',
    '@ts-expect-error',
    '@ts-nocheck',
    '}',
    ' ',
    'a'
  ]
  const text = fc.string({unit: fc.constantFrom(...pieces), minLength: 1})
  const texts = [...pieces, ...fc.sample(text, {seed: 4, numRuns: 200})]
  const names = ['data-x', 'class', 'new', 'readonly', 'get', 'constructor', '__proto__', 'a-']
  const component = (value) => ({
    description: value,
    props: Object.fromEntries(
      names.map((name) => [
        name,
        {type: 'enum', values: [value], default: value, description: value}
      ])
    )
  })
  const components = Object.fromEntries([
    ...['Array', 'Record', 'RdxValue', 'Props', 'PropsByName', 'A', 'AProps'].map((name) => [
      name,
      {}
    ]),
    ...texts.map((value, index) => [`C${index}`, component(value)])
  ])
  const uses = texts.map(
    (value, index) =>
      `const v${index}: PropsByName['C${index}']['data-x'] = ${JSON.stringify(value)}`
  )
  expect(
    compile({'s.json': JSON.stringify({components})}, 's.json', same + uses.join('\n'))
  ).toEqual([])
})

test.each([
  [[], 'Missing schema'],
  [['s.json', '--schema', 's.json'], 'Got 2 schemas'],
  [['s.json', '-o', './s.json'], 'Cannot write the types over the schema']
])('%j is a wrong call', (args, text) => {
  const folder = folderWith({'s.json': '{}'})
  expect(rdx(folder, ['types', ...args])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(text)
  })
  expect(readFileSync(join(folder, 's.json'), 'utf8')).toBe('{}')
})
