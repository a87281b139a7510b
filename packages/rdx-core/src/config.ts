import type {Schema} from 'rdx-schema'
import type {Options as RehypeRdxOptions} from 'rehype-rdx'
import type {Options as RemarkRdxOptions} from 'remark-rdx'
import type {PluggableList} from 'unified'

/** The options of remark-rdx and rehype-rdx, and what the pipeline adds to them. */
export interface Config extends RemarkRdxOptions, RehypeRdxOptions {
  /** What components and frontmatter are checked against. Without one, nothing is checked. */
  schema?: Schema | undefined
  /**
   * `'minimal'` is the three plugins alone. A feature can still be switched on by its own key.
   *
   * @default 'standard'
   */
  preset?: 'standard' | 'minimal' | undefined
  /**
   * Give each heading that has no id the slug that GitHub would give it.
   *
   * @default true, unless the preset is `'minimal'`
   */
  headingIds?: boolean | undefined
  /**
   * Run on the mdast, after the schema's checks.
   *
   * @default []
   */
  remarkPlugins?: PluggableList | undefined
  /**
   * Run on the hast, after components, cleaning and heading ids.
   *
   * @default []
   */
  rehypePlugins?: PluggableList | undefined
}

/** What `rdx.config.{ts,js,mjs,json}` holds. */
export interface ConfigFile extends Omit<Config, 'schema'> {
  /** A schema, or the path of a JSON file or module that holds one, from the config's folder. */
  schema?: Schema | string | undefined
}

/** Gives a config its types. It returns its argument. */
export function defineConfig(config: Config): Config
export function defineConfig(config: ConfigFile): ConfigFile
export function defineConfig(config: ConfigFile): ConfigFile {
  return config
}
