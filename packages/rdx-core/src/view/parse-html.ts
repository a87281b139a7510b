import type {Element, Parents, Root} from 'hast'
import {parseRaw} from 'rehype-rdx/internal'
import type {VFile} from 'vfile'

/** To the HTML parser, a node of this type is a comment, so its data and its place are kept. */
const opaque = 'rdxComponent'

/**
 * The tree that a browser would build from this one's HTML, with the components left as they are.
 *
 * That reads the `raw` nodes of plugins. It also mends what a browser would, such as a `div` in a
 * `p` or a row with no `tbody`, so that a framework finds the DOM it expects when it hydrates.
 */
export function parseHtml(tree: Root, file: VFile): Root {
  return retype(parseRaw(retype(tree, opaque), {file, passThrough: [opaque]}), 'element')
}

function retype<Node extends Parents>(node: Node, type: string): Node {
  const children = node.children.map((child) => ('children' in child ? retype(child, type) : child))
  return {...node, ...((node as Element).data?.rdx && {type}), children}
}
