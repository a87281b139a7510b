import {readReference} from '../grammar/reference.js'
import type {RdxCitation, RdxCrossRef, RdxError, RdxVariable} from '../nodes.js'
import type {Context} from './context.js'
import type {Range} from './source.js'

/** The node for the text of a variable, a cross-reference or a citation. */
export function referenceNode(
  context: Context,
  text: string,
  position: Range
): RdxVariable | RdxCrossRef | RdxCitation | RdxError {
  const read = readReference(text)
  return 'ruleId' in read ? context.error(read, position) : {...read, position}
}
