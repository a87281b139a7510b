// Declarations that Astro writes into a site's `.astro` folder. They name no package of ours, since
// the name depends on how it was installed.

export const moduleTypes = `declare module '*.rdx' {
  interface TocEntry {
    id: string | undefined
    text: string
    depth: number
    children: TocEntry[]
  }

  /** The frontmatter, or \`{}\`. */
  export const metadata: Record<string, any>
  export const frontmatter: typeof metadata
  export const toc: TocEntry[]
  export const file: string
  export const url: string | undefined
  export function getHeadings(): import('astro').MarkdownHeading[]
  export const Content: (props: {components?: Record<string, unknown>}) => any
  export default Content
}
`

export const renderTypes = `declare module 'astro:content' {
  interface Render {
    '.rdx': Promise<{
      Content: typeof import('*.rdx').Content
      headings: import('astro').MarkdownHeading[]
      remarkPluginFrontmatter: Record<string, any>
    }>
  }
}
`
