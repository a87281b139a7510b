import type {TocEntry} from 'rdx-core'
import type {ReactNode} from 'react'

/** What the layout of a blueprint is given. */
export interface LayoutProps<Metadata = Record<string, unknown>> {
  /** The frontmatter, `{}` when there is none. */
  metadata: Metadata
  /** The headings, each under the last shallower one. */
  toc: TocEntry[]
  /** The document. */
  children: ReactNode
}
