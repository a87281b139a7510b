import type {Nodes} from 'mdast'

const mostPieces = 1000
const deepestEmphasis = 8

const phrasing = /^(?:text|emphasis|strong|delete|inline|link|image|rdxText)/
const emphasis = /^(?:emphasis|strong|delete)$/

/**
 * Whether a block has running text that would take the writer too long. For each marker of emphasis
 * that could be misread, it writes the whole paragraph again.
 */
export function isIntricate(node: Nodes): boolean {
  if (!('children' in node)) return false
  const children: Nodes[] = node.children
  return children.some(({type}) => phrasing.test(type))
    ? countPieces(node, 0) > mostPieces
    : children.some(isIntricate)
}

function countPieces(node: Nodes, above: number): number {
  const depth = emphasis.test(node.type) ? above + 1 : above
  if (depth > deepestEmphasis) return Number.POSITIVE_INFINITY
  const children: Nodes[] = 'children' in node ? node.children : []
  return children.reduce((count, child) => count + countPieces(child, depth), 1)
}
