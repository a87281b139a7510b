import type {Root} from 'hast'
import {createSlugger} from 'rdx-transform/internal'
import {eachElement, findHeadings} from './find.js'

/** Gives ids to the headings that the mdast did not show: those of raw HTML and of components. */
export function rehypeHeadingIds({prefix = ''}: {prefix?: string}) {
  return (tree: Root): void => {
    const headings = findHeadings(tree).filter(({element}) => !element.properties.id)
    if (headings.length === 0) return

    const taken: string[] = []
    eachElement(tree, ({properties: {id}}) => {
      if (id) taken.push(String(id))
    })
    const slug = createSlugger(taken, prefix)
    for (const {element, text} of headings) element.properties.id = prefix + slug(text)
  }
}
