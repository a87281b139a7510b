/** An entry in CSL-JSON. */
interface CslItem {
  id: string | number
  [variable: string]: unknown
}

export interface CitationsOptions {
  /** The folder outside of which no file is read. Without one, no file is read at all. */
  root?: string | undefined
  /** Entries for every page: paths from `root`, or CSL-JSON. A page's own entries win. */
  bibliography?: string | ReadonlyArray<string | CslItem> | undefined
  /**
   * The name of a style, or the path of a `.csl` file from `root`, for pages that choose none.
   *
   * @default 'apa'
   */
  style?: string | undefined
  /**
   * The language of words such as "and" and "ed.", for pages with no `lang`.
   *
   * @default the style's, else 'en-US'
   */
  lang?: string | undefined
}
