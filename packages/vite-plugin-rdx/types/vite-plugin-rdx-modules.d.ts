// What is the same for each output. The file has this name both in this package and in the bundle
// of `unified-rdx`, so that its neighbours find it.

declare module '*.rdx?metadata' {
  interface TocEntry {
    id: string | undefined
    text: string
    depth: number
    children: TocEntry[]
  }

  /** The frontmatter, `{}` when there is none. */
  export const metadata: Record<string, unknown>

  /** The headings, each under the last shallower one. */
  export const toc: TocEntry[]
}

declare module '*.rdx?html' {
  const html: string
  export default html
}
