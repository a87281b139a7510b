import type {Config} from 'rdx-core'
import {schemasOf} from 'rdx-core/adapter'
import type {PropType} from 'rdx-schema'
import {describeValidator, type ResolvedProp, resolveSchema} from 'rdx-schema/internal'
import {isComponentName} from 'remark-rdx/internal'

/** The components that a project's pages can use, by name. */
export type Catalogue = Map<string, Component>

export interface Component {
  description?: string | undefined
  props: Map<string, Prop>
  selfClosing?: boolean
  allowedChildren?: string[] | undefined
}

/** A prop, whether the schema spells it out or has a validator for it. */
export interface Prop {
  type: PropType
  description: string | undefined
  required: boolean
  /** Empty unless the type is `enum`. */
  values: string[]
  default?: unknown
}

const fromJsonSchema = new Map<unknown, PropType>([
  ['string', 'string'],
  ['number', 'number'],
  ['integer', 'number'],
  ['boolean', 'boolean'],
  ['object', 'object'],
  ['array', 'array']
])

export async function createCatalogue(config: Config): Promise<Catalogue> {
  const {components, strict} = resolveSchema({extends: schemasOf(config)})
  // A strict schema refuses a component that only has a renderer.
  const rendered = strict ? [] : Object.keys(config.components ?? {}).filter(isComponentName)
  const catalogue: Catalogue = new Map(rendered.map((name) => [name, {props: new Map()}]))

  for (const [name, component] of components) {
    const props = new Map<string, Prop>()
    for (const [key, prop] of component.props) props.set(key, await toProp(prop))
    catalogue.set(name, {...component, props})
  }
  return catalogue
}

async function toProp(prop: ResolvedProp): Promise<Prop> {
  if (prop.type !== 'validator') return prop

  const {shape = {}, ...known} = await describeValidator(prop.validator)
  const values = [shape.enum].flat().filter((value) => typeof value === 'string')
  return {
    ...known,
    type: values.length > 0 ? 'enum' : (fromJsonSchema.get(shape.type) ?? 'any'),
    description: prop.description ?? known.description,
    values
  }
}
