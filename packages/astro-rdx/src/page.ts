import type {TocEntry} from 'rdx-core'

/** A heading, as Astro describes those of Markdown. */
export interface Heading {
  depth: number
  slug: string
  text: string
}

/** What the layout of a document is given. The document is in its default slot. */
export interface LayoutProps<Metadata = Record<string, unknown>> {
  metadata: Metadata
  toc: TocEntry[]
  /** `metadata` with `file` and `url`, as layouts for Markdown expect. */
  frontmatter: Metadata & {file: string; url: string | undefined}
  /** `toc` as a flat list, as layouts for Markdown expect. */
  headings: Heading[]
  /** The document's absolute path. */
  file: string
  /** The document's address, if it is in `src/pages`. */
  url: string | undefined
}

/** A document as its module holds it: plain JSON, with as much as possible already HTML. */
export type Part = string | ElementPart | ComponentPart

interface Parent {
  name: string
  props: Record<string, unknown>
  children: Part[]
}

/** `open` and `close` are its tags, for when no component overrides it. */
export interface ElementPart extends Parent {
  open: string
  close: string
  /** The index of its file among the page's images. */
  image?: number
}

export interface ComponentPart extends Parent {
  /** The document, or a file that it includes. */
  file: string
  line: number
  column: number
}
