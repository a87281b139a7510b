import type {StandardSchemaV1} from '@standard-schema/spec'
import {isStandardSchema} from '../standard-schema.js'
import {type ResolvedComponent, resolveComponent} from './component.js'
import {Field} from './field.js'
import {type ResolvedProp, resolveProps} from './prop.js'

/**
 * A schema as the rules read it: checked, in one spelling, and with `extends` folded in. Names are
 * keys of maps, so that `constructor` is a name like any other.
 */
export interface ResolvedSchema {
  strict?: boolean | undefined
  failOnError?: boolean | undefined
  frontmatter?: StandardSchemaV1 | undefined
  components: Map<string, ResolvedComponent>
}

/** One schema with its bases, before the global props have joined each component's own. */
interface Layer extends ResolvedSchema {
  globalProps: Map<string, ResolvedProp>
}

const keys = [
  'components',
  'globalProps',
  'frontmatter',
  'strict',
  'failOnError',
  'extends',
  '$schema'
] as const

/** @throws If the schema is wrong, with the path to the fault. */
export function resolveSchema(schema: unknown): ResolvedSchema {
  const {globalProps, ...resolved} = resolveLayer(new Field(schema), [])

  for (const {props} of resolved.components.values()) {
    for (const [name, prop] of globalProps) if (!props.has(name)) props.set(name, prop)
  }
  return resolved
}

function resolveLayer(field: Field, descendants: unknown[]): Layer {
  const {value} = field
  if (descendants.includes(value)) field.fail('the schema extends itself; remove this entry')
  if (typeof value === 'string') field.expected('the schema itself (import it)')
  if (typeof Object(value).build === 'function') field.fail('this is a builder; call `.build()`')

  const fields = field.fields(keys)
  const components = fields.components.present ? fields.components.entries() : []
  const own: Layer = {
    strict: fields.strict.boolean(),
    failOnError: fields.failOnError.boolean(),
    frontmatter: resolveFrontmatter(fields.frontmatter),
    globalProps: resolveProps(fields.globalProps),
    components: new Map(components.map(([name, entry]) => [name, resolveComponent(name, entry)]))
  }

  return bases(fields.extends)
    .map((base) => resolveLayer(base, [...descendants, value]))
    .concat(own)
    .reduce(merge)
}

function resolveFrontmatter(field: Field): StandardSchemaV1 | undefined {
  const {value} = field
  return value === undefined || isStandardSchema(value)
    ? value
    : field.expected('a Standard Schema, such as `z.object({…})`')
}

function bases(field: Field): Field[] {
  if (!field.present) return []
  return Array.isArray(field.value) ? field.items() : [field]
}

function merge(base: Layer, over: Layer): Layer {
  return {
    strict: over.strict ?? base.strict,
    failOnError: over.failOnError ?? base.failOnError,
    frontmatter: over.frontmatter ?? base.frontmatter,
    globalProps: new Map([...base.globalProps, ...over.globalProps]),
    components: new Map([...base.components, ...over.components])
  }
}
