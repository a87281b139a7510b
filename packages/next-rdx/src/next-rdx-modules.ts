// A project gets these types by importing anything from next-rdx. The file imports none of its
// neighbours, so that a bundle can ship it as it is.
declare module '*.rdx' {
  import type {ElementType, ReactElement} from 'react'

  interface TocEntry {
    id?: string
    text: string
    depth: number
    children: TocEntry[]
  }

  /** The frontmatter, `{}` when there is none. */
  export const metadata: Record<string, unknown>

  /** The part of the frontmatter that describes the page, in the shape of Next's `Metadata`. */
  export function generateMetadata(): {
    title?: string
    description?: string
    keywords?: string[]
    authors?: Array<{name: string}>
    robots?: string
    alternates?: {canonical: string}
    openGraph?: {images: string[]}
  }

  /** The headings, each under the last shallower one. */
  export const toc: TocEntry[]

  /** The document. Its `components` win over those of `rdx-components.tsx`. */
  export default function Content(props: {
    components?: Readonly<Record<string, ElementType | undefined>> | undefined
  }): ReactElement
}
