//     codeSpan ::= backticks text backticks ['{' language '}']

import type {InlineCode} from 'mdast'
import {endOfBackticks, findLastBackticks, unescapePipes} from 'remark-rdx/internal/parsing'
import {withoutFinalEnding} from '../block/content.js'
import {endOfEnding} from './line-ending.js'
import type {InlineState} from './state.js'

const hint = /\{[a-zA-Z][\w-]*\}/y
const padded = /^[ \r\n].+[ \r\n]$/s

export function codeSpan(state: InlineState, start: number): number {
  const {text} = state
  const valueStart = endOfBackticks(text, start)
  const size = valueStart - start
  const valueEnd = findCloser(state, valueStart, size)
  if (valueEnd === undefined) return valueStart

  const codeEnd = valueEnd + size
  const end = state.match(hint, codeEnd) ?? codeEnd
  const unpadded = readCode(state, valueStart, valueEnd)
  const value = state.inTable ? unescapePipes(unpadded) : unpadded

  return state.addLeaf(start, end, value, (position) => {
    const node: InlineCode = {type: 'inlineCode', value, position}
    if (end > codeEnd) node.lang = text.slice(codeEnd + 1, end - 1)
    return node
  })
}

/** The start of the next run of just as many backticks. */
function findCloser(state: InlineState, from: number, size: number): number | undefined {
  const {text, backticks} = state
  if (backticks && (backticks.get(size) ?? -1) < from) return

  for (let start = text.indexOf('`', from); start !== -1; ) {
    const end = endOfBackticks(text, start)
    if (end - start === size) return start
    start = text.indexOf('`', end)
  }
  state.backticks = findLastBackticks(text, from, text.length)
  return undefined
}

/** One space or line ending goes from each end, if both have one and there is more. */
function readCode(state: InlineState, start: number, end: number): string {
  const value = state.text.slice(start, end)
  if (!padded.test(value) || state.content.isTabPart(end - 1) || isBlank(state, start, end))
    return value
  const rest = value.slice(endOfEnding(value, 0))
  return rest.endsWith(' ') ? rest.slice(0, -1) : withoutFinalEnding(rest)
}

/** To micromark, what is left of a tab is not a space. */
function isBlank({text, content}: InlineState, start: number, end: number): boolean {
  for (let index = start; index < end; index++) {
    if (!' \r\n'.includes(text.charAt(index)) || content.isTabPart(index)) return false
  }
  return true
}
