// Compiled by types.test.ts, never run.
import rdxSchema, {createSchema, defineSchema, type InferProps, type Schema} from 'rdx-schema'
import type {RdxValue} from 'remark-rdx'
import {unified} from 'unified'
import {z} from 'zod'
import json from './schema.json' with {type: 'json'}

/** Exact: `any`, `readonly` and `?` all make a difference. */
type Equal<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false
declare function same<A, B>(proof: Equal<A, B>): void

// @ts-expect-error: the check itself can fail.
same<{a?: string}, {a: string}>(true)

const base = defineSchema({
  global_props: [['id', {type: 'string'}]],
  components: {
    Rule: {},
    Chart: {
      props: {
        kind: {type: 'enum', values: ['bar', 'line'], required: true},
        size: {type: 'number', default: 0},
        live: {type: 'boolean', required: false},
        config: {type: 'object'},
        rows: {type: 'array'},
        source: {type: 'variable', required: true},
        extra: {type: 'any', default: null}
      }
    }
  }
})

same<InferProps<typeof base, 'Rule'>, {id?: string}>(true)
same<
  InferProps<typeof base, 'Chart'>,
  {
    id?: string
    kind: 'bar' | 'line'
    size: number
    live?: boolean
    config?: Record<string, RdxValue>
    rows?: RdxValue[]
    source: unknown
    extra: unknown
  }
>(true)

const validated = defineSchema({
  components: {
    Plot: {
      props: {
        at: z.tuple([z.number(), z.number()]),
        label: {type: z.string().optional(), description: 'Shown on hover'},
        zoom: z.number().default(3),
        scale: z.string().transform(Number),
        mode: z.enum(['a', 'b']).optional()
      }
    }
  }
})

same<
  InferProps<typeof validated, 'Plot'>,
  {at: [number, number]; label?: string; zoom: number; scale: string; mode?: 'a' | 'b'}
>(true)

const extended = defineSchema({
  extends: [base, {components: {Rule: {props: {wide: {type: 'boolean'}}}}}],
  globalProps: {id: {type: 'number'}},
  components: {Chart: {props: {id: {type: 'boolean', required: true}}}}
})
const twice = defineSchema({extends: extended})

same<InferProps<typeof extended, 'Rule'>, {id?: number; wide?: boolean}>(true)
same<InferProps<typeof twice, 'Chart'>, {id: boolean}>(true)

const built = createSchema()
  .extends(base)
  .strict()
  .globalProp('lang', {type: 'string', default: 'en'})
  .component('Break')
  .component('Badge', (badge) =>
    badge
      .selfClosing()
      .prop('tone', {type: 'string'})
      .prop('tone', {type: 'enum', values: ['new', 'old'], required: true})
      .prop('count', z.number().optional())
  )
  .build()

same<InferProps<typeof built, 'Break'>, {id?: string; lang: string}>(true)
same<InferProps<typeof built, 'Rule'>, {id?: string; lang: string}>(true)
same<
  InferProps<typeof built, 'Badge'>,
  {id?: string; lang: string; tone: 'new' | 'old'; count?: number}
>(true)

// A base of which the types know little costs only its own props.
declare const loose: Schema
const overLoose = defineSchema({
  extends: [loose, json],
  components: {Note: {props: {n: {type: 'number'}}}}
})
same<InferProps<typeof overLoose, 'Note'>, {n?: number}>(true)

const bare = createSchema().component('Break').build()
same<keyof InferProps<typeof bare, 'Break'>, never>(true)

for (const schema of [base, validated, twice, built, bare, json]) unified().use(rdxSchema, schema)

// @ts-expect-error: no such component.
export type Missing = InferProps<typeof built, 'Nope'>
// @ts-expect-error: no such type.
defineSchema({components: {A: {props: {a: {type: 'text'}}}}})
// @ts-expect-error: no such type.
createSchema().globalProp('a', {type: 'text'})
// @ts-expect-error: a builder is no schema yet.
unified().use(rdxSchema, createSchema())
