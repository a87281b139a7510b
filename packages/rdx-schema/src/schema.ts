import type {StandardSchemaV1} from '@standard-schema/spec'

export const propTypes = [
  'string',
  'number',
  'boolean',
  'enum',
  'object',
  'array',
  'variable',
  'any'
] as const

export type PropType = (typeof propTypes)[number]

/** TypeScript widens the strings of an imported JSON file, and such a file is a schema too. */
type LooseType = PropType | (string & {})

/** The components that pages may use. Every key is read in camelCase and in snake_case. */
export interface Schema<Type extends string = LooseType> {
  /** For editors; ignored. */
  $schema?: string | undefined
  /** Schemas to build on. A later one wins over an earlier one, and this one over them all. */
  extends?: Schema | readonly Schema[] | undefined
  /**
   * Whether a component that the schema does not declare is an error.
   *
   * @default false
   */
  strict?: boolean | undefined
  /**
   * Whether the plugin throws when the file has errors.
   *
   * @default false
   */
  failOnError?: boolean | undefined
  fail_on_error?: boolean | undefined
  /** Props that every declared component takes, by name or as `[name, prop]` pairs. */
  globalProps?: Props<Type> | PropPairs<Type> | undefined
  global_props?: Props<Type> | PropPairs<Type> | undefined
  components?: Readonly<Record<string, ComponentSchema<Type>>> | undefined
  /** A Standard Schema for the frontmatter. */
  frontmatter?: StandardSchemaV1 | undefined
}

export interface ComponentSchema<Type extends string = LooseType> {
  description?: string | undefined
  props?: Props<Type> | undefined
  /**
   * Whether the component refuses children.
   *
   * @default false
   */
  selfClosing?: boolean | undefined
  self_closing?: boolean | undefined
  /** The only components that may stand in this one. Markdown always may. */
  allowedChildren?: readonly string[] | undefined
  allowed_children?: readonly string[] | undefined
}

export type PropSchema<Type extends string = LooseType> =
  PlainProp<Type> | StandardSchemaV1 | DescribedValidator

interface PlainProp<Type> {
  type: Type
  /**
   * Whether authors have to write the prop.
   *
   * @default false
   */
  required?: boolean | undefined
  /** What an `enum` takes. */
  values?: readonly string[] | undefined
  /** The JSON value of an optional prop that is not written. */
  default?: unknown
  description?: string | undefined
}

/** The validator itself says whether the prop is required, and what its default is. */
interface DescribedValidator {
  type: StandardSchemaV1
  description?: string | undefined
}

type Props<Type extends string> = Readonly<Record<string, PropSchema<Type>>>

type PropPairs<Type extends string> = ReadonlyArray<ReadonlyArray<string | PropSchema<Type>>>
