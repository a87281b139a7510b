import type {Extension as TreeExtension} from 'mdast-util-from-markdown'
import type {Extension} from 'micromark-util-types'
import type {} from 'remark-parse'
import type {Processor} from 'unified'

/** Adds a micromark extension, and the one that makes its nodes, after those that there are. */
export function addSyntax(
  processor: Processor,
  tokens: Extension,
  nodes: TreeExtension | TreeExtension[]
): void {
  const data = processor.data()
  data.micromarkExtensions = [...(data.micromarkExtensions ?? []), tokens]
  data.fromMarkdownExtensions = [...(data.fromMarkdownExtensions ?? []), nodes]
}
