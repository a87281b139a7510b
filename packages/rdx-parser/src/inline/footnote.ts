import {association, findFootnoteLabelEnd, normalizeLabel} from '../link/label.js'
import type {InlineState} from './state.js'

/** `[^label]`, if that is defined. */
export function footnoteCall(state: InlineState, start: number): number | undefined {
  const {text, document} = state
  const end = document.footnotes.size > 0 ? findFootnoteLabelEnd(text, start) : undefined
  const isDefined = end && document.footnotes.has(normalizeLabel(text.slice(start + 2, end - 1)))
  return isDefined ? addFootnoteCall(state, start, end) : undefined
}

export function addFootnoteCall(state: InlineState, start: number, end: number): number {
  const label = state.text.slice(start + 2, end - 1)
  return state.addLeaf(start, end, '', (position) => ({
    type: 'footnoteReference',
    ...association(label),
    position
  }))
}
