//     footnote ::= '[^' label ']:' flow

import type {FootnoteDefinition} from 'mdast'
import {constants} from 'micromark-util-symbol'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Container} from '../block/types.js'
import {association, findFootnoteLabelEnd, normalizeLabel} from '../link/label.js'

export function footnote(state: BlockState, first: Line): Container | undefined {
  const {text, contentStart: start} = first
  const end = findFootnoteLabelEnd(text, start)
  if (end === undefined || text[end] !== ':') return

  const label = text.slice(start + 2, end - 1)
  const position = state.range(start, start)
  const node: FootnoteDefinition = {
    type: 'footnoteDefinition',
    ...association(label),
    children: [],
    position
  }
  // In a component's body, the four spaces of a later line count from the bracket.
  const indent = state.blocks.inComponent ? first.indent : 0
  const isNested = state.parent.type === 'footnoteDefinition'

  state.footnotes.add(normalizeLabel(label))
  first.skipMarker(end + 1 - start)
  first.skip(first.indent)

  return {
    node,
    keepsBlankLines: false,
    goOn(line) {
      if (line.isBlank) {
        line.skip(indent)
        return true
      }
      // micromark lets a footnote in a footnote go on with the outer one's indentation alone.
      if (line.indent === 0 && isNested) return true
      if (line.indent < indent + constants.tabSize) return false
      line.skip(indent + constants.tabSize)
      state.marker = 'footnote'
      return true
    }
  }
}
