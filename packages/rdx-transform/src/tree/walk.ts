import type {Nodes} from 'mdast'

/**
 * Calls `enter` for a node and all in it, in the order of the page. With `false`, it passes over
 * what a node holds. A plain loop is many times faster than unist-util-visit, which keeps ancestors.
 */
export function walk(node: Nodes, enter: (node: Nodes) => unknown): void {
  if (enter(node) === false) return
  const {children} = node as {children?: Nodes[]}
  if (children) for (const child of children) walk(child, enter)
}
