import type {CodeOptions, Options as ComponentsOptions, MathOptions} from 'rdx-components'
import type {Schema} from 'rdx-schema'
import type {
  AbbreviationsOptions,
  GlossaryOptions,
  HeadingIdsOptions,
  NumberingOptions,
  TocOptions,
  TransOptions
} from 'rdx-transform'
import type {Options as RehypeRdxOptions} from 'rehype-rdx'
import type {Options as RemarkRdxOptions} from 'remark-rdx'
import type {Pluggable, PluggableList} from 'unified'
import type {Blueprint} from '../blueprints/blueprint.js'
import type {CacheOptions} from '../cache/parse-cache.js'

/** A feature that is on unless the preset is `'minimal'`. Options switch it on too. */
type Feature<Options = never> = boolean | Omit<Options, 'target' | 'variables'> | undefined

/** The options of remark-rdx, rehype-rdx and rdx-components, and what the pipeline adds to them. */
export interface Config extends RemarkRdxOptions, RehypeRdxOptions, ComponentsOptions {
  /**
   * What components and frontmatter are checked against. While the standard components are on, their
   * schema joins this one, whose entries win.
   */
  schema?: Schema | undefined
  /**
   * `'minimal'` is the three plugins alone. A feature can still be switched on by its own key.
   *
   * @default 'standard'
   */
  preset?: 'standard' | 'minimal' | undefined
  /**
   * The folder from which documents may include files. Without one, they read none.
   *
   * @default undefined; from `loadConfig`, the config's folder, or else the working folder
   */
  root?: string | undefined
  /**
   * What pages are rendered for.
   *
   * @default 'web'
   */
  target?: 'web' | 'print' | undefined
  /**
   * Keeps the trees of the texts that were parsed last. It holds nothing that was rendered, so no
   * variable. `false` switches it off.
   *
   * @default {size: 50, ttl: 300_000}
   */
  cache?: boolean | CacheOptions | undefined
  /** The standard components. An entry of `components` overrides one by its name. */
  standardComponents?: boolean | undefined
  /** `<Include>` and `<Partial>`, which also need `root`. */
  includes?: boolean | undefined
  /** GitHub's slugs, and `{#id}`. */
  headingIds?: Feature<HeadingIdsOptions>
  /** `<TableOfContents />`. Its options shape the result's `toc` too. */
  toc?: Feature<TocOptions>
  /** Numbers for figures, tables, listings, theorems and labelled equations. */
  numbering?: Feature<NumberingOptions>
  /** `{@target}` as a link. */
  crossReferences?: boolean | undefined
  /** The frontmatter's `abbreviations`. */
  abbreviations?: Feature<AbbreviationsOptions>
  /** `<Index>` and `<IndexList />`. */
  index?: boolean | undefined
  /** `<Term>` and `<Glossary>`. */
  glossary?: Feature<GlossaryOptions>
  /** `<Trans>`. */
  trans?: Feature<TransOptions>
  /** The titles, captions, line numbers and marked lines of fences. */
  code?: Feature<Pick<CodeOptions, 'classPrefix'>>
  /**
   * Colours code: a function of `{lang, value, meta}` that gives hast or HTML, or nothing.
   *
   * @default false; from `loadConfig`, Shiki
   */
  highlight?: CodeOptions['highlight'] | false
  /**
   * Renders math: a function of `{value, display, macros}` that gives hast or HTML.
   *
   * @default false; from `loadConfig`, KaTeX
   */
  math?: MathOptions['math'] | false
  /**
   * The plugin of `rdx-transform/citations`, with its options.
   *
   * @default false; from `loadConfig`, that plugin
   */
  citations?: Pluggable | false | undefined
  /**
   * Layouts by name, each with its own components and plugins. A page gets the one in its
   * frontmatter's `blueprint`, or else the one named like its nearest folder, or else `default`.
   * A path is short for `{layout: path}`.
   *
   * @default {}
   */
  blueprints?: Readonly<Record<string, Blueprint | string>> | undefined
  /**
   * Run on the mdast, after includes and the schema's checks, and before the other transforms.
   *
   * @default []
   */
  remarkPlugins?: PluggableList | undefined
  /**
   * Run on the hast, after components, cleaning, code and math, and before a layout.
   *
   * @default []
   */
  rehypePlugins?: PluggableList | undefined
}

type Loaded = 'citations' | 'highlight' | 'math' | 'schema'

/** What `rdx.config.{ts,js,mjs,json}` holds. Paths are from its folder. */
export interface ConfigFile extends Omit<Config, Loaded> {
  /** A schema, the path of a JSON file or module that holds one, or `'standard'`. */
  schema?: Schema | string | undefined
  /** A function, `false`, or the options of `shiki()` in `rdx-components/shiki`. */
  highlight?: Config['highlight'] | true | Record<string, unknown>
  /** A function, `false`, or the options of `katex()` in `rdx-components/katex`. */
  math?: Config['math'] | true | Record<string, unknown>
  /** `false`, or the options of `rdx-transform/citations`. */
  citations?: Config['citations'] | true | Record<string, unknown>
}

/** Gives a config its types. It returns its argument. */
export function defineConfig(config: Config): Config
export function defineConfig(config: ConfigFile): ConfigFile
export function defineConfig(config: ConfigFile): ConfigFile {
  return config
}
