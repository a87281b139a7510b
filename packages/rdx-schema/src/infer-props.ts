import type {StandardSchemaV1} from '@standard-schema/spec'
import type {RdxValue} from 'remark-rdx'
import type {Schema} from './schema.js'

/**
 * The props that a component gets, from a schema made by `defineSchema` or the builder. Global props
 * and `extends` count, and a prop that is required or has a default is always there.
 *
 * @example
 * type NoticeProps = InferProps<typeof schema, 'Notice'>
 */
export type InferProps<
  Defined extends Schema,
  Name extends keyof Merged<Defined, 'components'>
> = Values<
  Override<
    Merged<Defined, 'globalProps' | 'global_props'>,
    Section<Merged<Defined, 'components'>[Name], 'props'>
  >
>

/** The props of each component of a schema, by its name. */
export type InferComponents<Defined extends Schema> = {
  [Name in keyof Merged<Defined, 'components'>]: InferProps<Defined, Name>
}

/** `{...Base, ...Over}`. An intersection where it can be, which a long chain does not deepen. */
export type Override<Base, Over> = [keyof Base & keyof Over] extends [never]
  ? Base & Over
  : Omit<Base, keyof Over> & Over

/** A section of a schema over that of its bases, or of a list of schemas from first to last. */
type Merged<Defined, Key> = Defined extends readonly [...infer Earlier, infer Last]
  ? Override<Merged<Earlier, Key>, Merged<Last, Key>>
  : Defined extends readonly unknown[]
    ? unknown
    : Schema extends Defined
      ? Loose<Defined, Key>
      : 'extends' extends keyof Defined
        ? Override<Merged<NonNullable<Defined['extends']>, Key>, Section<Defined, Key>>
        : Section<Defined, Key>

/** Nothing is known of a value typed as `Schema`, and its `extends` would never end. */
type Loose<Defined, Key> = keyof Schema extends keyof Defined ? unknown : Section<Defined, Key>

type Section<Parent, Key> = [Key & keyof Parent] extends [never]
  ? unknown
  : ByName<NonNullable<Parent[Key & keyof Parent]>>

type ByName<Entries> =
  Entries extends ReadonlyArray<infer Pair extends readonly [string, unknown]>
    ? {[Entry in Pair as Entry[0]]: Entry[1]}
    : Entries extends readonly unknown[]
      ? unknown
      : Entries

type Values<Props> = Flat<
  {
    [Name in keyof Props as IsCertain<Props[Name]> extends true ? Name : never]: Value<Props[Name]>
  } & {
    [Name in keyof Props as IsCertain<Props[Name]> extends true ? never : Name]?: Value<Props[Name]>
  }
>

type Flat<Type> = {-readonly [Key in keyof Type]: Type[Key]} & {}

type IsCertain<Prop> = Prop extends StandardSchemaV1
  ? undefined extends StandardSchemaV1.InferInput<Prop>
    ? undefined extends StandardSchemaV1.InferOutput<Prop>
      ? false
      : true
    : true
  : Prop extends {type: infer Validator extends StandardSchemaV1}
    ? IsCertain<Validator>
    : Prop extends {required: true} | {default: NonNullable<unknown> | null}
      ? true
      : false

type Value<Prop> = Prop extends StandardSchemaV1
  ? Exclude<StandardSchemaV1.InferInput<Prop> | Default<Prop>, undefined>
  : Prop extends {type: infer Validator extends StandardSchemaV1}
    ? Value<Validator>
    : Prop extends {type: 'enum'; values: ReadonlyArray<infer Member>}
      ? Member
      : Prop extends {type: infer Type extends keyof PlainValues}
        ? PlainValues[Type]
        : unknown

/** What an author writes arrives as the validator's input, but its default is an output. */
type Default<Validator extends StandardSchemaV1> =
  undefined extends StandardSchemaV1.InferInput<Validator>
    ? undefined extends StandardSchemaV1.InferOutput<Validator>
      ? never
      : StandardSchemaV1.InferOutput<Validator>
    : never

/** `variable` and `any` are not here: the host's variables can hold anything. */
interface PlainValues {
  string: string
  number: number
  boolean: boolean
  object: Record<string, RdxValue>
  array: RdxValue[]
}
