import type {ElementContent} from 'hast'
import type {TocEntry} from 'rdx-transform'
import type {ComponentResult, Options as RehypeRdxOptions} from 'rehype-rdx'
import type {PluggableList} from 'unified'
import type {VFile} from 'vfile'

/** A kind of page. */
export interface Blueprint {
  /**
   * A function, or the path of a `.tsx`, `.jsx`, `.svelte` or `.astro` module, which only a build
   * adapter can render. The module's default export gets `metadata`, `toc` and the page as its
   * children, and its `components` export overrides components and elements.
   */
  layout?: Layout | string | undefined
  /** Components and elements that win over the config's. */
  components?: RehypeRdxOptions['components']
  /** Run after the config's. They may add syntax. */
  remarkPlugins?: PluggableList | undefined
  /** Run after the config's, and before the layout. */
  rehypePlugins?: PluggableList | undefined
}

/** Puts a rendered page in its frame, as a component would its children. Its result is not cleaned. */
export type Layout = (
  props: {metadata: Record<string, unknown>; toc: TocEntry[]},
  children: ElementContent[],
  context: {file: VFile}
) => ComponentResult | PromiseLike<ComponentResult>
