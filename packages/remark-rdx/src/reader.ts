// For rdx-core's renderers. It is not public: it changes without notice, in step with them.
import type {Root} from 'mdast'
import {gfmFromMarkdown} from 'mdast-util-gfm'
import {gfm} from 'micromark-extension-gfm'
import remarkParse from 'remark-parse'
import type {Parser, Processor, Transformer} from 'unified'
import {type Options, resolveOptions} from './options.js'
import {addRdxSyntax, addSyntax} from './processor/add-syntax.js'
import {attachLast} from './processor/attachers.js'
import {withinLimits} from './processor/parse-limits.js'
import {remarkRdxTree} from './processor/tree-plugin.js'

/** remark-rdx without the Markdown writer, or what it does in MDX and Astro. */
export function remarkRdxReader(this: Processor, options: Options): Transformer<Root> {
  remarkParse.call(this)
  attachLast(this, readerSyntax, options)
  return remarkRdxTree.call(this, options)
}

/** Attached last, because micromark tries the last extension first. */
function readerSyntax(this: Processor, options: Options): void {
  // A remark-gfm of the user's may have options. A minifier takes its name, but not its constructs'.
  const hasGfm = this.data('micromarkExtensions')?.some(({flow}) =>
    [flow?.null].flat().some((construct) => construct?.name === 'table')
  )
  if (!hasGfm) addSyntax(this, gfm(), gfmFromMarkdown())
  addRdxSyntax(this, options)
  this.parser = withinLimits(this.parser as Parser, resolveOptions(options))
}
