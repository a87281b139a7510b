import type {Heading, Parent, Root, RootContent} from 'mdast'
import {findExplicitId} from '../tree/heading.js'
import {createSlugger, idOf} from '../tree/ids.js'
import {plainText} from '../tree/plain-text.js'

/** The parts of a file, by their ids: a component, an equation, or a heading with its section. */
export function findFragments(tree: Root): Map<string, () => RootContent[]> {
  const fragments = new Map<string, () => RootContent[]>()
  const slug = createSlugger([])

  search(tree)
  return fragments

  function search(parent: Parent): void {
    for (const [index, node] of parent.children.entries()) {
      const id =
        node.type === 'heading'
          ? (findExplicitId(node) ?? slug(plainText(node, () => undefined)))
          : idOf(node)
      if (id !== undefined && !fragments.has(id)) {
        fragments.set(id, () => (node.type === 'heading' ? section(node, index, parent) : [node]))
      }
      if ('children' in node) search(node)
    }
  }
}

function section({depth}: Heading, start: number, {children}: Parent): RootContent[] {
  const end = children.findIndex(
    (node, index) => index > start && node.type === 'heading' && node.depth <= depth
  )
  return children.slice(start, end === -1 ? undefined : end)
}
