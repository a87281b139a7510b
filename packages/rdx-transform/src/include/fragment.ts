import type {Heading, Parent, Root, RootContent} from 'mdast'
import {visit} from 'unist-util-visit'
import {findExplicitId} from '../heading.js'
import {createSlugger, idOf} from '../ids.js'
import {plainText} from '../plain-text.js'

/** The parts of a file, by their ids: a component, an equation, or a heading with its section. */
export function findFragments(tree: Root): Map<string, () => RootContent[]> {
  const fragments = new Map<string, () => RootContent[]>()
  const slug = createSlugger([])

  visit(tree, (node, index, parent) => {
    if (!parent || index === undefined || node.type === 'root') return
    const id =
      node.type === 'heading'
        ? (findExplicitId(node) ?? slug(plainText(node, () => undefined)))
        : idOf(node)
    if (id === undefined || fragments.has(id)) return
    fragments.set(id, () => (node.type === 'heading' ? section(node, index, parent) : [node]))
  })
  return fragments
}

function section({depth}: Heading, start: number, {children}: Parent): RootContent[] {
  const end = children.findIndex(
    (node, index) => index > start && node.type === 'heading' && node.depth <= depth
  )
  return children.slice(start, end === -1 ? undefined : end)
}
