import type {Extension} from 'micromark-util-types'
import type {Processor} from 'unified'
import type {VFile} from 'vfile'
import {isRemarkRehype} from '../processor/attachers.js'

/** Whether a processor is an MDX compiler: its remark-rehype lets MDX's nodes through. */
export function isMdxCompiler({attachers}: Processor): boolean {
  return attachers.some(
    (attacher) => isRemarkRehype(attacher) && Object(attacher[1]).passThrough?.includes('mdxjsEsm')
  )
}

/**
 * Whether a file is read as MDX, JavaScript included. Only its name decides, and not the compiler's
 * `format`, so that no setting can turn a document into a program.
 */
export function isMdxPage(processor: Processor, file: VFile): boolean {
  const extensions = processor.data('micromarkExtensions') ?? []
  return file.extname === '.mdx' && extensions.some((extension) => isSyntaxOf('mdx', extension))
}

/** Extensions have no names, but their constructs do. */
export function isSyntaxOf(language: 'mdx' | 'rdx', {flow, text}: Extension): boolean {
  return [...Object.values(flow ?? {}), ...Object.values(text ?? {})]
    .flat()
    .some((construct) => construct?.name?.startsWith(language))
}
