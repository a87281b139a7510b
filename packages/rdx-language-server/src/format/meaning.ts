import type {Nodes, Root} from 'mdast'
import {isLoose} from 'remark-rdx/internal'

/** The index of the first block that means something else in the other tree, if there is one. */
export function findChange(before: Root, after: Root): number | undefined {
  const index = before.children.findIndex(
    (node, at) => meaning(node) !== meaning(after.children[at])
  )
  if (index !== -1) return index
  return after.children.length > before.children.length ? before.children.length - 1 : undefined
}

/** A node as text, less what only says how it was typed. */
export function meaning(node: Nodes | Nodes[] | undefined): string {
  return JSON.stringify(node && [node].flat().map(essence))
}

function essence(node: Nodes): unknown {
  const fields: Record<string, unknown> = {...node, position: undefined, data: undefined}
  if ('children' in node) fields.children = node.children.map(essence)
  if (node.type === 'rdxFlowComponent' || node.type === 'rdxTextComponent')
    fields.attributes = node.attributes.map(({name, value, variable}) => [name, value, variable])
  if ('spread' in node) fields.spread = node.type === 'list' && isLoose(node)
  return fields
}
