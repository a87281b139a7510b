import type {Root} from 'hast'
import type {TocOptions} from 'rdx-transform'
import {buildToc} from 'rdx-transform/internal'
import type {VFile} from 'vfile'
import {findHeadings} from './find.js'

/** Puts the rendered headings at `file.data.rdxToc`, with those that components made. */
export function rehypeToc(options: TocOptions) {
  return (tree: Root, file: VFile): void => {
    const headings = findHeadings(tree).map(({element, text, depth, number}) => {
      const id = element.properties.id?.toString()
      return number ? {id, text, depth, number} : {id, text, depth}
    })
    file.data.rdxToc = buildToc(headings, options)
  }
}
