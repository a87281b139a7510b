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
  const ready = mapParents(tree, (node) => retype(withDroppedLine(node), opaque))
  const parsed = parseRaw(ready, {file, passThrough: [opaque]})
  return mapParents(parsed, (node) => retype(node, 'element'))
}

function retype(node: Parents, type: string): Parents {
  return (node as Element).data?.rdx ? ({...node, type} as Parents) : node
}

/**
 * A parser drops a line ending right after `<pre>`. hast-util-raw still does so past a `<code>`,
 * where it is the code's own, so it is given another to drop.
 */
function withDroppedLine(node: Parents): Parents {
  if (node.type !== 'element' || node.tagName !== 'pre' || node.data?.rdx) return node
  const first = node.children[0]?.type
  if (first === 'text' || first === 'raw') return node
  return {...node, children: [{type: 'text', value: '\n'}, ...node.children]}
}

function mapParents<Node extends Parents>(node: Node, map: (node: Parents) => Parents): Node {
  const children = node.children.map((child) =>
    'children' in child ? mapParents(child, map) : child
  )
  return map({...node, children} as Parents) as Node
}
