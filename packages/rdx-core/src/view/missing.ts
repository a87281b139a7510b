import type {ViewNode, ViewRoot} from './nodes.js'

export interface Missing {
  name: string
  place: string | undefined
}

/** Each use of a component that `components` lacks, in the order of the document. */
export function findMissing(node: ViewRoot | ViewNode, components: object): Missing[] {
  if (node.type === 'text') return []
  const inside = node.children.flatMap((child) => findMissing(child, components))
  const data = node.type === 'element' ? node.data : undefined
  const name = data?.rdx?.name
  return name === undefined || Object.hasOwn(components, name)
    ? inside
    : [{name, place: data?.rdxPlace}, ...inside]
}
