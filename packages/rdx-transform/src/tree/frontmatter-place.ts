import type {Node, Root} from 'mdast'
import {frontmatterPlaces} from 'rdx-schema/internal'

/** Where a key of the frontmatter is written, for a message. */
export function frontmatterPlace(tree: Root, key: string): Pick<Node, 'position'> {
  return {position: frontmatterPlaces(tree)([key])}
}
