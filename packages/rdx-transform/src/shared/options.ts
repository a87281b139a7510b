import type {Options as RehypeRdxOptions} from 'rehype-rdx'
import type {Labels} from 'remark-rdx/internal'

export interface VariablesOption {
  /** What rehype-rdx is given, for the `{$variables}` in headings. The frontmatter's need no option. */
  variables?: RehypeRdxOptions['variables']
}

export interface LabelsOption {
  /** Translations of the words that are added, by their English: `{Figure: 'Abbildung'}`. */
  labels?: Labels | undefined
}

export interface MediumOption {
  /**
   * What the page is rendered for.
   *
   * @default 'web'
   */
  target?: 'web' | 'print' | undefined
}
