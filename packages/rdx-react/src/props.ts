import type {Root} from 'mdast'
import type {Parsed, ViewProps} from 'rdx-core/view'
import type {Schema} from 'rdx-schema'
import type {ReactNode} from 'react'
import type {Components, ErrorComponent} from './components.js'

/** Besides these, the keys of an rdx-core config are props. */
export interface RdxProps<Defined extends Schema = Schema, Source = string | Root>
  extends ViewProps<Source> {
  /**
   * Your components, and overrides of elements. They win over the standard ones.
   *
   * @default {}
   */
  components?: NoInfer<Components<Defined>> | undefined
  /** What the document is checked against. It also types the props of `components`. */
  schema?: Defined | undefined
  /**
   * Shows each fault in its place.
   *
   * @default a `div`, or in a sentence a `span`, marked `data-rdx-error`
   */
  errorComponent?: ErrorComponent | undefined
  /**
   * Wraps each of `components`, so that one that throws becomes a fault in its place. With `false`,
   * its error goes to your own boundary, and a parent can compare the `type` of its children.
   *
   * @default true
   */
  catchErrors?: boolean | undefined
  /**
   * Shown until the first result, if a plugin or a highlighter is asynchronous. A server component
   * waits instead.
   *
   * @default null
   */
  fallback?: ReactNode
  /**
   * Gets the tree, metadata, contents and messages, each time that they change: in an effect, or in
   * a server component while it renders.
   */
  onParsed?: ((parsed: Parsed) => void) | undefined
}
