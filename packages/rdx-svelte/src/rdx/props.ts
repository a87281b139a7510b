import type {Root} from 'mdast'
import type {Parsed, ViewProps} from 'rdx-core/view'
import type {Schema} from 'rdx-schema'
import type {InferComponents} from 'rdx-schema/internal'
import type {
  Component,
  ComponentConstructorOptions,
  ComponentInternals,
  Snippet,
  SvelteComponent
} from 'svelte'
import type {SvelteHTMLElements} from 'svelte/elements'
import type {ComponentTable, FaultProps, Override, SnippetTable} from '../view/overrides.js'

/** The props that each component of a schema gets. */
type PropsByName<Defined extends Schema> = {
  [Name in keyof InferComponents<Defined>]: InferComponents<Defined>[Name] & {children?: Snippet}
}

type Elements = Pick<SvelteHTMLElements, keyof HTMLElementTagNameMap | 'svg'>

type SnippetsFor<Props> = {readonly [Name in keyof Props]?: Override<Props[Name]> | undefined}

/**
 * Svelte components by their names in documents. A lowercase name overrides that element, and a
 * value may be a tag name.
 *
 * @typeParam Defined A schema, from which its components get the types of their props.
 */
export type Components<Defined extends Schema = Schema> = ComponentTable & {
  readonly [Name in keyof PropsByName<Defined>]?:
    | Component<PropsByName<Defined>[Name]>
    | keyof Elements
    | undefined
}

export interface OwnProps<Defined extends Schema = Schema> extends FaultProps {
  /**
   * Your components, and overrides of elements. They win over the standard ones.
   *
   * @default {}
   */
  components?: NoInfer<Components<Defined>> | undefined
  /**
   * Snippets by name, for the names that a snippet inside `<Rdx>` cannot have, such as `my-tag`,
   * `math` and `source`. A snippet wins over a component.
   *
   * @default {}
   */
  snippets?: SnippetTable | undefined
  /** What the document is checked against. It also types the props of components and snippets. */
  schema?: Defined | undefined
  /** Shown until the first result, if a plugin or a highlighter is asynchronous. */
  fallback?: Snippet | undefined
  /** Gets the tree, metadata, contents and messages, in an effect, each time that they change. */
  onParsed?: ((parsed: Parsed) => void) | undefined
}

/**
 * Besides its own props, the keys of an rdx-core config are props, and a snippet inside `<Rdx>`
 * renders the component or element that has its name.
 */
export type RdxProps<Defined extends Schema = Schema, Source = string | Root> = OwnProps<Defined> &
  Omit<ViewProps<Source>, 'code' | 'schema'> &
  SnippetsFor<Omit<Elements, keyof ViewProps>> &
  NoInfer<SnippetsFor<PropsByName<Defined>>> & {
    /** The options for fences, or the snippet for `code` elements. */
    code?: ViewProps['code'] | Override<Elements['code']>
    [component: Capitalize<string>]: Override | undefined
  }

/** Svelte's tools infer a type parameter only through a constructor, as in the types they emit. */
export interface RdxComponent<Source> {
  new <const Defined extends Schema = Schema>(
    options: ComponentConstructorOptions<RdxProps<Defined, Source>>
  ): SvelteComponent<RdxProps<Defined, Source>>
  <const Defined extends Schema = Schema>(
    internals: ComponentInternals,
    props: RdxProps<Defined, Source>
  ): Record<never, never>
}
