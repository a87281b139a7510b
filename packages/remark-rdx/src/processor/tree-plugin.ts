import type {Root} from 'mdast'
import type {Processor, Transformer} from 'unified'
import {type Options, resolveOptions} from '../options.js'
import {attachBeforeRemarkRehype} from './attachers.js'
import {beforeHast} from './before-hast.js'
import {report} from './report.js'

/** The half of remark-rdx that works in `run`, for a processor that is given parsed trees. */
export function remarkRdxTree(this: Processor, options?: Options | null): Transformer<Root> {
  const settings = resolveOptions(options)
  attachBeforeRemarkRehype(this, beforeHast)

  return (tree, file) => {
    report(tree, file, settings)
    this.data('rdxMdastHooks')?.parsed(tree, file)
  }
}
