import type {Parent, Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'
import {setHastData} from '../hast-data.js'
import {isParent} from '../tree/draft.js'

/**
 * How rehype-rdx sees the mdast. It stands after remark-rehype, where it is too late to tell an
 * author's HTML from a plugin's, so it leaves this on the processor for remark-rdx to call.
 */
export interface MdastHooks {
  /** Called by remark-rdx's own transformer, on the tree as its author wrote it. */
  parsed(tree: Root, file: VFile): void
  /** Called after every remark plugin, right before remark-rehype, which gets the result. */
  beforeHast(tree: Root, file: VFile): Root
}

declare module 'unified' {
  interface Data {
    rdxMdastHooks?: MdastHooks | undefined
  }
}

/**
 * The last remark plugin. It brings the hast data up to date, so that other plugins can change and
 * make our nodes with no thought of it.
 */
export function beforeHast(this: Processor): Transformer<Root> {
  return (tree, file) => {
    refresh(tree)
    return this.data('rdxMdastHooks')?.beforeHast(tree, file) ?? tree
  }
}

function refresh(parent: Parent): void {
  for (const node of parent.children) {
    if (node.type === 'text') continue
    setHastData(node, parent)
    if (isParent(node)) refresh(node)
  }
}
