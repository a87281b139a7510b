import {
  canFollowMath,
  createMathScanner,
  inlineMath,
  readMath,
  scan
} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'

export function math(state: InlineState, start: number): number | undefined {
  const {text} = state
  // What is left of an escaped variable: `\{$a}`.
  if (text[start - 1] === '{') return

  const {outcome, end} = scan(createMathScanner(), text, start)
  if (outcome !== 'ended') return
  const isDouble = text[start + 1] === '$'
  if (!isDouble && !canFollowMath(text.charCodeAt(end), text.charCodeAt(end + 1))) return

  const value = readMath(text.slice(start, end))
  return state.addLeaf(start, end, value, (position) => ({...inlineMath(value), position}))
}
