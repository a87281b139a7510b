//     description ::= ':' space flow

import {constants} from 'micromark-util-symbol'
import type {DefListDescription} from 'remark-rdx/internal/parsing'
import {isSpace, type Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Container} from '../block/types.js'

/** It needs a term or another description right above it. */
export function description(
  state: BlockState,
  first: Line,
  interrupts: boolean
): Container | undefined {
  const {blocks} = state
  const {contentStart: start, indent} = first
  if (!isSpace(first.text.charCodeAt(start + 1))) return
  if (blocks.descriptionStart !== start && !(interrupts && blocks.isAfterTerm)) return

  const position = state.range(start, start)
  const node: DefListDescription = {type: 'defListDescription', children: [], position}
  blocks.descriptionStart = start
  first.skipMarker(1)
  const size = indent + Math.min(1 + first.skip(first.indent), constants.tabSize)

  return {
    node,
    keepsBlankLines: false,
    goOn(line) {
      if (line.isBlank || line.indent >= indent + 2) {
        line.skip(size)
        return true
      }
      state.descriptionEnd = line
      blocks.descriptionStart = line.contentStart
      return false
    }
  }
}
