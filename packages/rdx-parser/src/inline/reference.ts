//     variable ::= '{$' path '}'
//     crossRef ::= '{@' target '}'

import {referenceNode} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'

const toBrace = /[^}\r\n]*/y
const word = /[^ \t\r\n]*/y

/** Whatever starts like one runs to the `}` on its line, or else to the end of the word. */
export function reference(state: InlineState, start: number): number | undefined {
  const sigil = state.text[start + 1]
  if (sigil !== '$' && sigil !== '@') return

  if (start > state.braceless) {
    const stop = state.match(toBrace, start) as number
    if (state.text[stop] === '}') return addReference(state, start, stop + 1)
    state.braceless = stop
  }
  return addReference(state, start, state.match(word, start) as number)
}

/** Adds a variable, a cross-reference or a citation, well formed or not. */
export function addReference(state: InlineState, start: number, end: number): number {
  const text = state.text.slice(start, end)
  const {context} = state.document
  return state.addLeaf(start, end, text, (position) => referenceNode(context, text, position))
}
