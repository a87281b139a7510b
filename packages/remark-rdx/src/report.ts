import type {Root} from 'mdast'
import type {VFile} from 'vfile'
import type {Settings} from './options.js'
import {takeMatter} from './tree/frontmatter.js'

/** Puts what the parser found on the file: the messages, and the frontmatter's data. */
export function report(tree: Root, file: VFile, settings: Settings): void {
  // A host may have cut the frontmatter off and read it already.
  file.data.matter = takeMatter(tree, settings) ?? file.data.matter ?? {}

  for (const {reason, ruleId, fatal, place} of tree.data?.rdxFindings ?? []) {
    file.message(reason, {place, ruleId, source: 'remark-rdx'}).fatal = fatal
  }
}
