import {decodeString} from 'micromark-util-decode-string'
import type {InlineState} from './state.js'

const escaped = /\\[!-/:-@[-`{-~]/y
const entity = /&(?:#\d{1,7}|#x[\da-f]{1,6}|[\da-z]{1,31});/iy

export function characterEscape(state: InlineState, start: number): number | undefined {
  const end = state.match(escaped, start)
  return end && addDecoded(state, start, end, state.text.charAt(start + 1))
}

export function characterReference(state: InlineState, start: number): number | undefined {
  const end = state.match(entity, start)
  return end && addDecoded(state, start, end, decodeString(state.text.slice(start, end)))
}

function addDecoded(state: InlineState, start: number, end: number, value: string): number {
  state.hasEscapes = true
  return state.add({kind: 'text', start, end, value})
}
