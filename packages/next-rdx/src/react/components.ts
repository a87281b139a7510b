import type {Nodes} from 'hast'
import type {ElementType} from 'react'

/** React components by their names in documents. A lowercase name overrides that element. */
export type RdxComponents = Readonly<Record<string, ElementType | undefined>>

interface Missing {
  name: string
  start: {line: number; column: number} | undefined
}

/** Each use of a component that `components` lacks, in the order of the document. */
export function findMissing(node: Nodes, components: RdxComponents): Missing[] {
  if (!('children' in node)) return []
  const inside = node.children.flatMap((child) => findMissing(child, components))
  const name = node.type === 'element' ? node.data?.rdx?.name : undefined
  return name === undefined || Object.hasOwn(components, name)
    ? inside
    : [{name, start: node.position?.start}, ...inside]
}
