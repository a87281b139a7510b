import {type InlineMath, type Math as MathNode, mathToMarkdown} from 'mdast-util-math'
import type {Handle, Info, State} from 'mdast-util-to-markdown'
import {canFollowMath, createMathScanner} from '../grammar/math.js'
import {scan} from '../grammar/scanner.js'
import {keepInParagraph} from './phrasing.js'

const remarkMath = mathToMarkdown().handlers?.math as Handle

export function math(node: MathNode, _: unknown, state: State, info: Info): string {
  const text = remarkMath({...node, meta: null}, undefined, state, info)
  return node.label ? text.replace(/^\$+/, (fence) => `${fence} {#${node.label}}`) : text
}

/** Single dollars where they would be read back as this formula, and double ones elsewhere. */
export function inlineMath(node: InlineMath, _: unknown, state: State, {after}: Info): string {
  const value = keepInParagraph(node.value, state)
  const single = `$${value}$`
  const {outcome, end} = scan(createMathScanner(), single, 0)
  // Only one character of what follows is known, so any brace may be a variable's.
  const canFollow = canFollowMath(after.charCodeAt(0), '$'.charCodeAt(0))
  if (outcome === 'ended' && end === single.length && value[0] !== '$' && canFollow) return single
  return /^[${]|[$\\{]$/.test(value) ? `$$ ${value} $$` : `$$${value}$$`
}
