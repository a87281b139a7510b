import {codes} from 'micromark-util-symbol'
import {isSpace, type Line} from '../block/line.js'
import type {LeafConstruct} from './types.js'

export function isThematicBreak({text, contentStart, end, first}: Line): boolean {
  if (first !== codes.asterisk && first !== codes.dash && first !== codes.underscore) return false
  let count = 0

  for (let index = contentStart; index < end; index++) {
    const code = text.charCodeAt(index)
    if (code === first) count++
    else if (!isSpace(code)) return false
  }
  return count >= 3
}

export const thematicBreak: LeafConstruct = {
  starts: (_, line) => isThematicBreak(line),
  open(state, line) {
    if (!isThematicBreak(line)) return false
    state.add({type: 'thematicBreak', position: state.range(line.contentStart, line.end)})
    return true
  }
}
