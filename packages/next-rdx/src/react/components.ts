import type {Nodes} from 'hast'
import type {ElementType} from 'react'

/** React components by their names in documents. A lowercase name overrides that element. */
export type RdxComponents = Readonly<Record<string, ElementType | undefined>>

declare module 'hast' {
  interface ElementData {
    /** Where a component was written, as `file:line:column`. */
    rdxPlace?: string
  }
}

interface Missing {
  name: string
  place: string | undefined
}

/** Each use of a component that `components` lacks, in the order of the document. */
export function findMissing(node: Nodes, components: RdxComponents): Missing[] {
  if (!('children' in node)) return []
  const inside = node.children.flatMap((child) => findMissing(child, components))
  const data = node.type === 'element' ? node.data : undefined
  const name = data?.rdx?.name
  return name === undefined || Object.hasOwn(components, name)
    ? inside
    : [{name, place: data?.rdxPlace}, ...inside]
}
