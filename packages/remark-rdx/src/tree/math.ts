import type {Element} from 'hast'
import type {InlineMath, Math as MathNode} from 'mdast-util-math'
import {targetSource} from '../grammar/variable.js'
import type {RdxError} from '../nodes.js'
import {quote} from '../shared/wording.js'
import type {Context} from './context.js'
import {type Range, rangeOf} from './source.js'

const label = new RegExp(`^\\{#(${targetSource})\\}\\s*$`)

/** The node that remark-math makes of `$x$`. */
export function inlineMath(value: string): InlineMath {
  const hProperties = {className: ['language-math', 'math-inline']}
  const data = {hName: 'code', hProperties, hChildren: [{type: 'text' as const, value}]}
  return {type: 'inlineMath', value, data}
}

/** The node that remark-math makes of display math. */
export function displayMath(value: string, position: Range): MathNode {
  const code: Element = {
    type: 'element',
    tagName: 'code',
    properties: {className: ['language-math', 'math-display']},
    children: [{type: 'text', value}]
  }
  return {type: 'math', meta: null, value, data: {hName: 'pre', hChildren: [code]}, position}
}

/** Turns the `{#eq:a}` that remark-math read as `meta` into a label. */
export function readMathLabel(context: Context, node: MathNode): MathNode | RdxError {
  if (!node.meta) return node
  const id = label.exec(node.meta)?.[1]
  if (!id) {
    const reason = `Invalid math label ${quote(node.meta)}, expected one name, such as \`$$ {#eq:euler}\``
    return context.error({ruleId: 'invalid-math-label', reason}, rangeOf(node))
  }
  return {...node, meta: null, label: id, data: {...node.data, hProperties: {id}}}
}
