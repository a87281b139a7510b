// A parser that stands in for micromark has to know that no plugin has added syntax. Extensions
// have no names, and a copy of a processor has copies of them, so they are counted.

import type {Extension} from 'micromark-util-types'
import type {} from 'remark-parse'
import type {Processor} from 'unified'
import type {Settings as RdxSettings} from '../options.js'

declare module 'unified' {
  interface Data {
    rdxSyntax?: {extension: Extension; settings: RdxSettings} | undefined
    rdxKnownExtensions?: number | undefined
  }
}

/** Takes note of extensions, to micromark and to mdast alike, that add nothing to RDX. */
export function noteExtensions(processor: Processor, count: number): void {
  processor.data('rdxKnownExtensions', (processor.data('rdxKnownExtensions') ?? 0) + count)
}

/** The settings of remark-rdx, if the processor reads RDX and nothing else. */
export function settingsIfOnlyRdx(processor: Processor): RdxSettings | undefined {
  const data = processor.data()
  const {micromarkExtensions = [], fromMarkdownExtensions = [], rdxKnownExtensions: known} = data
  const isOnlyRdx =
    micromarkExtensions.length === known &&
    fromMarkdownExtensions.length === known &&
    micromarkExtensions.at(-1) === data.rdxSyntax?.extension
  return isOnlyRdx ? data.rdxSyntax?.settings : undefined
}
