import type {Root} from 'mdast'
import type {Plugin, Processor, Transformer} from 'unified'
import type {VFile} from 'vfile'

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

/** Puts `beforeHast` in front of the processor's remark-rehype, if it has one. */
export function attachBeforeHast(processor: Processor): void {
  const {attachers} = processor
  const index = findRemarkRehype(processor)
  // A copy of a frozen processor already has it.
  if (index !== -1 && !attachers.some(([plugin]) => plugin === (beforeHast as Plugin))) {
    attachers.splice(index, 0, [beforeHast as Plugin])
  }
}

/** The place of remark-rehype among the plugins still to be attached, or -1. */
export function findRemarkRehype({attachers, freezeIndex}: Processor): number {
  return attachers.findIndex(
    ([plugin, options], index) =>
      index > freezeIndex &&
      // A minifier takes the name, but leaves the option.
      (plugin.name === 'remarkRehype' || 'allowDangerousHtml' in Object(options))
  )
}

function beforeHast(this: Processor): Transformer<Root> {
  return (tree, file) => this.data('rdxMdastHooks')?.beforeHast(tree, file) ?? tree
}
