import {codes} from 'micromark-util-symbol'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Container} from '../block/types.js'

export function quote(state: BlockState, first: Line): Container {
  const position = state.range(first.contentStart, first.contentStart)
  skipMarker(first)

  return {
    node: {type: 'blockquote', children: [], position},
    keepsBlankLines: true,
    goOn(line) {
      if (line.first !== codes.greaterThan || line.indent > state.maxIndent) return false
      skipMarker(line)
      state.marker ??= 'quote'
      return true
    }
  }
}

function skipMarker(line: Line): void {
  line.skipMarker(1)
  line.skip(1)
}
