// `[see @key, p. 4; @other]`. The brackets are found here; `readCitation` has the grammar.

import {readCitation} from 'remark-rdx/internal/parsing'
import {findLabelEnd, normalizeLabel} from '../link/label.js'
import {addReference} from './reference.js'
import type {InlineState} from './state.js'

export function citation(state: InlineState, start: number): number | undefined {
  const end = findCitationEnd(state, start)
  return end && addReference(state, start, end)
}

/** The `!` of `Yes![@key]`, which would start an image. */
export function beforeCitation(state: InlineState, start: number): number | undefined {
  return state.text[start + 1] === '[' && findCitationEnd(state, start + 1) ? start + 1 : undefined
}

function findCitationEnd(state: InlineState, start: number): number | undefined {
  const {text} = state
  if (text[start + 1] === '^' || !state.findAfter('@', start)) return

  let hasAtSign = false
  let index = start + 1
  for (; text[index] !== ']'; index += text[index] === '\\' ? 2 : 1) {
    if (index >= text.length || text[index] === '[') return
    hasAtSign ||= text[index] === '@'
  }

  const end = index + 1
  const inside = text.slice(start + 1, index)
  // A link, or a reference that is defined, wins.
  if (!hasAtSign || text[end] === '(' || isDefined(state, inside)) return
  if (inside[0] !== '@' && !readCitation(inside)) return

  const labelEnd = findLabelEnd(text, end)
  return labelEnd && isDefined(state, text.slice(end + 1, labelEnd - 1)) ? undefined : end
}

function isDefined({document}: InlineState, label: string): boolean {
  return document.definitions.has(normalizeLabel(label))
}
