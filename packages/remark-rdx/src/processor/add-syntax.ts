import type {Extension as TreeExtension} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'
import type {} from 'remark-parse'
import type {Processor} from 'unified'
import {rdxFromMarkdown} from '../from-markdown.js'
import {type Options, resolveOptions} from '../options.js'
import {rdx} from '../syntax.js'
import {noteExtensions} from './known-syntax.js'

/** Adds a micromark extension, and the one that makes its nodes, after those that there are. */
export function addSyntax(
  processor: Processor,
  tokens: Extension,
  nodes: TreeExtension | TreeExtension[]
): void {
  const data = processor.data()
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), tokens]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), nodes]
  noteExtensions(processor, 1)
}

export function addRdxSyntax(processor: Processor, options: Options | null | undefined): void {
  const extension = rdx(options)
  addSyntax(processor, extension, rdxFromMarkdown(options))
  processor.data('rdxSyntax', {extension, settings: resolveOptions(options)})
}
