import type {Root} from 'hast'
import type {VFile} from 'vfile'
import {findHeadings} from './headings.js'

export interface TocEntry {
  /** The heading's id. It may have none when `headingIds` is off. */
  id: string | undefined
  text: string
  /** From 1 for `<h1>` to 6. */
  depth: number
  children: TocEntry[]
}

declare module 'vfile' {
  interface DataMap {
    /** The table of contents, from the processor of rdx-core. */
    rdxToc: TocEntry[]
  }
}

/** Puts the tree of headings at `file.data.rdxToc`. */
export function rehypeToc() {
  return (tree: Root, file: VFile): void => {
    const toc: TocEntry[] = []

    for (const {element, depth, text} of findHeadings(tree)) {
      let siblings = toc
      for (let last = toc.at(-1); last && last.depth < depth; last = siblings.at(-1)) {
        siblings = last.children
      }
      siblings.push({id: element.properties.id?.toString(), text, depth, children: []})
    }

    file.data.rdxToc = toc
  }
}
