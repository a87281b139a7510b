import type {Root as MdastRoot} from 'mdast'
import {resolveOptions, takeMatter} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import {convertChildren} from './handlers.js'
import type {Root} from './nodes.js'
import {State} from './state.js'

/**
 * Turns the mdast of remark-rdx into the RDX AST, and leaves the mdast as it is.
 *
 * @param source What the tree was parsed from, which byte offsets need. A file's `data.matter` is
 *   the frontmatter; without that, the tree's YAML is read.
 */
export function fromMdast(tree: MdastRoot, source: string | VFile): Root {
  if (source === undefined || source === null) {
    throw new TypeError('Expected the text or the file of the tree: `fromMdast(tree, source)`')
  }

  const frontmatter = readFrontmatter(tree, source)
  const state = new State(tree, String(source), frontmatter)
  const position = state.position(tree.position, {line: 1, column: 1, offset: 0})
  return {type: 'root', frontmatter, children: convertChildren(tree, state, position), position}
}

function readFrontmatter(tree: MdastRoot, source: string | VFile): Root['frontmatter'] {
  const matter = typeof source === 'string' ? undefined : source.data?.matter
  if (!matter) return takeMatter(tree, resolveOptions()) ?? null

  // A file has `{}` for no frontmatter too, and a host may have cut the node off.
  const hasNode = ['yaml', 'toml'].includes(tree.children[0]?.type ?? '')
  return hasNode || Object.keys(matter).length > 0 ? matter : null
}
