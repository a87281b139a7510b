import type {Definition, FootnoteDefinition, Nodes} from 'mdast'

/** By identifier. Of two with one identifier, the first counts. */
export interface Definitions {
  links: Map<string, Definition>
  footnotes: Map<string, FootnoteDefinition>
}

export function findDefinitions(tree: Nodes): Definitions {
  const links: Definitions['links'] = new Map()
  const footnotes: Definitions['footnotes'] = new Map()

  visit(tree)
  return {links, footnotes}

  // Not unist-util-visit, which searches a node's siblings for its index, in quadratic time.
  function visit(node: Nodes): void {
    if (node.type === 'definition' && !links.has(node.identifier)) links.set(node.identifier, node)
    if (node.type === 'footnoteDefinition' && !footnotes.has(node.identifier)) {
      footnotes.set(node.identifier, node)
    }
    if ('children' in node) node.children.forEach(visit)
  }
}
