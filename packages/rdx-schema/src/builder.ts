import type {StandardSchemaV1} from '@standard-schema/spec'
import type {Override} from './infer-props.js'
import {resolveSchema} from './resolve/schema.js'
import type {ComponentSchema, PropSchema, PropType, Schema} from './schema.js'

type None = Record<never, never>

/** Starts a schema. Each method gives a new builder, so a chain can be shared and branched. */
export function createSchema(): SchemaBuilder {
  return new SchemaBuilder({components: {}})
}

export class SchemaBuilder<Components = None, Globals = None, Bases extends Schema[] = []> {
  readonly #schema: Schema

  constructor(schema: Schema) {
    this.#schema = schema
  }

  /** Builds on another schema. A later one wins over an earlier one, and this one over them all. */
  extends<const Base extends Schema>(
    base: Base
  ): SchemaBuilder<Components, Globals, [...Bases, Base]> {
    const bases = [this.#schema.extends ?? []].flat()
    return new SchemaBuilder({...this.#schema, extends: [...bases, base]})
  }

  /** Makes a component that the schema does not declare an error. */
  strict(strict = true): SchemaBuilder<Components, Globals, Bases> {
    return new SchemaBuilder({...this.#schema, strict})
  }

  /** Makes the plugin throw when a file has errors. */
  failOnError(failOnError = true): SchemaBuilder<Components, Globals, Bases> {
    return new SchemaBuilder({...this.#schema, failOnError})
  }

  frontmatter(frontmatter: StandardSchemaV1): SchemaBuilder<Components, Globals, Bases> {
    return new SchemaBuilder({...this.#schema, frontmatter})
  }

  /** Declares a prop that every component takes. */
  globalProp<Name extends string, const Prop extends PropSchema<PropType>>(
    name: Name,
    prop: Prop
  ): SchemaBuilder<Components, Override<Globals, Record<Name, Prop>>, Bases> {
    const globalProps = {...(this.#schema.globalProps as None), [name]: prop}
    return new SchemaBuilder({...this.#schema, globalProps})
  }

  component<Name extends string, Props = None>(
    name: Name,
    define?: (component: ComponentBuilder) => ComponentBuilder<Props>
  ): SchemaBuilder<Override<Components, Record<Name, {props: Props}>>, Globals, Bases> {
    const empty = new ComponentBuilder({})
    const builder = define ? define(empty) : empty
    if (!(builder instanceof ComponentBuilder)) {
      throw new TypeError(`Expected the function for \`${name}\` to return its component builder`)
    }

    const components = {...this.#schema.components, [name]: builder.build()}
    return new SchemaBuilder({...this.#schema, components})
  }

  /**
   * Gives the schema as plain data.
   *
   * @throws If the schema is wrong, with the path to the fault.
   */
  build(): Built<Components, Globals, Bases> {
    resolveSchema(this.#schema)
    return this.#schema as Built<Components, Globals, Bases>
  }
}

type Built<Components, Globals, Bases> = Pick<Schema, 'strict' | 'failOnError' | 'frontmatter'> & {
  components: Components
  globalProps?: Globals
  extends?: Bases
}

export class ComponentBuilder<Props = None> {
  readonly #component: ComponentSchema

  constructor(component: ComponentSchema) {
    this.#component = component
  }

  description(description: string): ComponentBuilder<Props> {
    return new ComponentBuilder({...this.#component, description})
  }

  prop<Name extends string, const Prop extends PropSchema<PropType>>(
    name: Name,
    prop: Prop
  ): ComponentBuilder<Override<Props, Record<Name, Prop>>> {
    const props = {...this.#component.props, [name]: prop}
    return new ComponentBuilder({...this.#component, props})
  }

  /** Makes the component refuse children. */
  selfClosing(selfClosing = true): ComponentBuilder<Props> {
    return new ComponentBuilder({...this.#component, selfClosing})
  }

  /** Names the only components that may stand in this one. */
  allowedChildren(...allowedChildren: string[]): ComponentBuilder<Props> {
    return new ComponentBuilder({...this.#component, allowedChildren})
  }

  /** Gives the component as plain data. */
  build(): ComponentSchema {
    return this.#component
  }
}
