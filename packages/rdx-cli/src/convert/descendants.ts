import type {Nodes} from 'mdast'

/** A node and all that is in it, in the order of the text. */
export function descendants(node: Nodes, found: Nodes[] = []): Nodes[] {
  found.push(node)
  if ('children' in node) for (const child of node.children) descendants(child, found)
  return found
}
