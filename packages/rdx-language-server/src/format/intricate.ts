import type {Nodes} from 'mdast'
import {isDeeperThan} from 'remark-rdx/internal'

const mostPieces = 1000
const deepestEmphasis = 8
const deepestNesting = 32

const phrasing = /^(?:text|emphasis|strong|delete|inline|link|image|rdxText)/
const emphasis = /^(?:emphasis|strong|delete)$/

/**
 * Whether a block would take the writer too long. For each marker of emphasis that could be misread
 * it writes the whole paragraph again, and for each level of nesting it indents all that is inside.
 */
export function isIntricate(node: Nodes, depth = 0): boolean {
  if (!('children' in node)) return false
  if (depth > deepestNesting || hasDeepJson(node)) return true
  const children: Nodes[] = node.children
  return children.some(({type}) => phrasing.test(type))
    ? countPieces(node, 0) > mostPieces
    : children.some((child) => isIntricate(child, depth + 1))
}

function hasDeepJson(node: Nodes): boolean {
  const attributes = node.type === 'rdxFlowComponent' ? node.attributes : []
  return attributes.some(({value}) => isDeeperThan(value, deepestNesting))
}

function countPieces(node: Nodes, above: number): number {
  const depth = emphasis.test(node.type) ? above + 1 : above
  if (depth > deepestEmphasis) return Number.POSITIVE_INFINITY
  const children: Nodes[] = 'children' in node ? node.children : []
  return children.reduce((count, child) => count + countPieces(child, depth), 1)
}
