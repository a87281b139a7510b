import type {Heading, Nodes} from 'mdast'

/** The last node of each heading's section, among the children of one parent. */
export function findSections(children: Nodes[]): Map<Nodes, Nodes> {
  const sections = new Map<Nodes, Nodes>()
  let open: Heading[] = []

  for (const node of children) {
    if (node.type === 'heading') open = [...open.filter(({depth}) => depth < node.depth), node]
    for (const heading of open) sections.set(heading, node)
  }
  return sections
}
