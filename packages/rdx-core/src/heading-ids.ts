import Slugger, {slug} from 'github-slugger'
import type {Root} from 'hast'
import {visit} from 'unist-util-visit'
import {findHeadings} from './headings.js'

/** Gives headings GitHub's slugs. Unlike rehype-slug, it never repeats an id that the page has. */
export function rehypeHeadingIds() {
  return (tree: Root): void => {
    const slugger = new Slugger()
    visit(tree, 'element', ({properties: {id}}) => {
      if (id) slugger.occurrences[String(id)] = 0
    })

    for (const {element, text} of findHeadings(tree)) {
      // A heading of only punctuation or emoji has an empty slug, which is no id.
      element.properties.id ||= slugger.slug(slug(text) ? text : 'section')
    }
  }
}
