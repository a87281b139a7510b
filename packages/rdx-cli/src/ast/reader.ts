import type {Root as MdastRoot} from 'mdast'
import {fromMdast, type Node, type Root} from 'rdx-ast'
import type {Config} from 'rdx-core'
import rdxParser from 'rdx-parser'
import remarkRdx from 'remark-rdx'
import {unified} from 'unified'
import type {VFile} from 'vfile'

/** Gives the function that parses a document as a config asks, and leaves its messages on it. */
export function createReader({verbatim, limits, frontmatter}: Config): (file: VFile) => Root {
  const parser = unified().use(remarkRdx, {verbatim, limits, frontmatter}).use(rdxParser)

  return (file) => {
    const tree = parser.parse(file) as MdastRoot
    parser.runSync(tree, file)
    return fromMdast(tree, file)
  }
}

/** Every node of a tree but its root, in document order. */
export function descendants(parent: Root | Node, found: Node[] = []): Node[] {
  for (const child of 'children' in parent ? parent.children : []) {
    found.push(child)
    descendants(child, found)
  }
  return found
}
