import type {Nodes} from 'mdast'
import type {Page} from '../page/page.js'

/** The nodes that hold the character at an offset, from the root inwards. */
export function nodesAt({tree}: Page, offset: number): Nodes[] {
  const nodes: Nodes[] = []
  for (let node: Nodes | undefined = tree; node; ) {
    nodes.push(node)
    const children: Nodes[] = 'children' in node ? node.children : []
    node = children.find((child) => startOf(child) <= offset && offset < endOf(child))
  }
  return nodes
}

export function startOf({position}: Pick<Nodes, 'position'>): number {
  return position?.start.offset ?? 0
}

export function endOf({position}: Pick<Nodes, 'position'>): number {
  return position?.end.offset ?? 0
}
