import type {Root} from 'mdast'
import type {Pending} from 'remark-rdx/internal'
import type {Config} from '../config/config.js'
import type {Result} from '../render.js'
import type {ViewRoot} from './nodes.js'

/** The keys of a config that mean something at run time, in a framework. */
export type ViewOptions = Omit<
  Config,
  'blueprints' | 'components' | 'errors' | 'includes' | 'jsx' | 'root'
>

/** The props that every framework's `<Rdx>` has. */
export interface ViewProps<Source = string | Root> extends ViewOptions {
  /** The document: its text, or its parsed tree. `null` and `undefined` render nothing. */
  source: Source | null | undefined
  /**
   * Leaves out the paragraphs around the text, for a title, a label or a table cell.
   *
   * @default false
   */
  inline?: boolean | undefined
  /**
   * Whether more of `source` is still to come. What is half written is held back, an open component
   * shows with the body that it has so far, and finished blocks are not parsed again.
   *
   * @default false
   */
  streaming?: boolean | undefined
  /**
   * Gives images `loading="lazy"`, unless they say otherwise.
   *
   * @default true
   */
  lazyImages?: boolean | undefined
}

/** What is known of a document besides its content. */
export interface Parsed extends Omit<Result, 'html'> {
  /** The mdast as it was parsed: plain JSON, which can be a `source` again. */
  tree: Root
}

export interface View {
  /** A node that is as it was in the last view is the same object. */
  content: ViewRoot
  /** The same object as in the last view, if nothing in it changed. */
  parsed: Parsed
}

/**
 * The engine of one `<Rdx>`. It gives a promise only if a step is asynchronous, and the same result
 * for as long as the props are equal. A fault in the document is in the view; a wrong option throws.
 *
 * @param props With none of the framework's own, such as `components`: an unknown key throws.
 * @param provided The names of the components and elements that the host renders. Any other
 *   component is a standard one, or stays a `div` or `span` as in HTML.
 */
export type Viewer = (props: ViewProps, provided: readonly string[]) => Pending<View>
