import type {Node, Position, Root} from 'rdx-ast'
import {findExplicitId, keyedComponents} from 'rdx-transform/internal'
import {descendants} from './reader.js'

/** A label, the target of a cross-reference, or a key of a citation. */
export interface Mention {
  id: string
  position: Position
}

export interface References {
  /** `kind` is `heading`, `equation`, or the name of a component. */
  labels: Array<Mention & {kind: string}>
  crossRefs: Mention[]
  citations: Mention[]
}

export function findReferences(tree: Root): References {
  const found: References = {labels: [], crossRefs: [], citations: []}

  for (const node of descendants(tree)) {
    const {position} = node
    const label = readLabel(node)
    if (label) found.labels.push({...label, position})
    if (node.type === 'cross_ref') found.crossRefs.push({id: node.target, position})
    if (node.type === 'citation') for (const {id} of node.keys) found.citations.push({id, position})
  }
  return found
}

function readLabel(node: Node): {id: string; kind: string} | undefined {
  if (node.type === 'math_display' && node.label) return {id: node.label, kind: 'equation'}
  if (node.type === 'component' && !keyedComponents.has(node.name)) {
    const id = node.attributes.findLast(({name}) => name === 'id')?.value
    return id && typeof id === 'string' ? {id, kind: node.name} : undefined
  }

  const id = node.type === 'heading' && findExplicitId(node)
  return id ? {id, kind: 'heading'} : undefined
}
