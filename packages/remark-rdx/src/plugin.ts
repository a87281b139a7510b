import type {Root} from 'mdast'
import type {Options as ToMarkdownExtension} from 'mdast-util-to-markdown'
import remarkGfm from 'remark-gfm'
import remarkParse from 'remark-parse'
import type {Data, Plugin, Processor, Transformer} from 'unified'
import {withAstroSource} from './hosts/astro.js'
import {finishInHost} from './hosts/finish.js'
import {oneLanguagePerFile, syntaxOf} from './hosts/mdx-parser.js'
import {type Options, resolveOptions} from './options.js'
import {addRdxSyntax} from './processor/add-syntax.js'
import {attachLast, isAttached} from './processor/attachers.js'
import {noteExtensions} from './processor/known-syntax.js'
import {withinLimits} from './processor/parse-limits.js'
import {remarkRdxTree} from './processor/tree-plugin.js'
import {rdxToMarkdown} from './to-markdown.js'

/**
 * Adds RDX to a processor. It needs no other plugin, and is unharmed by remark-parse, remark-gfm,
 * remark-frontmatter and remark-math, in any order.
 *
 * Beside MDX, a file named `*.mdx` stays MDX and gains `{$variables}`. Any other is RDX alone.
 *
 * `parse` gives the finished tree. `run` puts the messages and `data.matter` on the file.
 */
export const remarkRdx = function remarkRdx(
  this: Processor,
  options?: Options | null
): Transformer<Root> {
  const transformer = remarkRdxTree.call(this, options)
  if (!this.parser) remarkParse.call(this)
  attachLast(this, rdxSyntax, options)
  return transformer
  // Typed as the parser that it is, so that `parse` gives a `Root`.
} as unknown as Plugin<[(Options | null)?], string, Root>

/** Attached last, because micromark tries the last extension first. */
function rdxSyntax(this: Processor, options?: Options | null): Transformer {
  const hostSyntax = syntaxOf(this)
  if (!isAttached(this, remarkGfm)) {
    remarkGfm.call(this)
    noteExtensions(this, 1)
  }

  addRdxSyntax(this, options)
  const data: Data & {toMarkdownExtensions?: ToMarkdownExtension[]} = this.data()
  data.toMarkdownExtensions = [...(data.toMarkdownExtensions ?? []), rdxToMarkdown()]

  if (this.parser) {
    const parsers = {mdx: this.parser, rdx: withinLimits(this.parser, resolveOptions(options))}
    this.parser = withAstroSource(oneLanguagePerFile(this, parsers, hostSyntax, options))
  }
  return finishInHost(this)
}
