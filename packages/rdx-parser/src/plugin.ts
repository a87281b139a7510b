import type {Root} from 'mdast'
import remarkParse from 'remark-parse'
import {noteExtensions, settingsIfOnlyRdx} from 'remark-rdx/internal/parsing'
import type {Parser, Plugin, Processor} from 'unified'
import {parse} from './parse.js'

/** Without options, each of these adds one extension that RDX has already. */
const redundant = new Set(['remarkFrontmatter', 'remarkGfm', 'remarkMath'])

/**
 * Swaps remark-rdx's parser for one that gives the same tree in a fraction of the time.
 *
 * If another plugin adds syntax, micromark goes on parsing.
 */
export const rdxParser = function rdxParser(this: Processor): undefined {
  if (!this.parser) remarkParse.call(this)
  const micromark = this.parser as Parser
  const known = this.attachers.filter(([{name}, options]) => redundant.has(name) && !options)
  noteExtensions(this, known.length)

  this.parser = (document, file) => {
    if (!this.data('rdxSyntax')) {
      throw new Error('rdx-parser needs remark-rdx; write `.use(remarkRdx).use(rdxParser)`')
    }
    const settings = settingsIfOnlyRdx(this)
    return settings ? parse(document, settings) : micromark(document, file)
  }
} as unknown as Plugin<[], string, Root>
