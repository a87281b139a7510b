import {error, operator, row} from './build.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'
import {scriptStyle} from './style.js'
import {takesLimits} from './symbols.js'
import type {Token} from './tokens.js'

interface Scripts {
  sub?: MathExpression | undefined
  sup?: MathExpression | undefined
}

export function isScript(token: Token | undefined): boolean {
  return token === '^' || token === '_' || token === "'"
}

/**
 * Reads the scripts after a base, and gives the two together.
 *
 * @param first The token that the base starts with. Braces hide what is in them: `{\sum}_i` has a
 *   subscript, not a limit.
 */
export function readScripts(
  parser: Parser,
  base: MathExpression,
  first: Token | undefined
): MathExpression {
  if (first === '{') return attach(base, read(parser))

  const isOperator = base.type === 'big_operator' || base.type === 'operator'
  const placement = isOperator ? readPlacement(parser) : undefined
  const {sub, sup} = read(parser)
  const limits = {...(sub && {lower: sub}), ...(sup && {upper: sup})}

  if (base.type === 'big_operator') return {...base, limits: placement ?? base.limits, ...limits}
  if (base.type === 'operator' && (placement || ((sub || sup) && takesLimits(first)))) {
    return {type: 'big_operator', op: base, limits: placement ?? 'display', ...limits}
  }
  if (base.type === 'overbrace' && sup) return attach({...base, annotation: sup}, {sub})
  if (base.type === 'underbrace' && sub) return attach({...base, annotation: sub}, {sup})
  return attach(base, {sub, sup})
}

function readPlacement(parser: Parser): 'limits' | 'nolimits' | undefined {
  if (parser.eat('\\limits')) return 'limits'
  return parser.eat('\\nolimits') ? 'nolimits' : undefined
}

function read(parser: Parser): Scripts {
  if (!isScript(parser.peek())) return {}

  const style = scriptStyle(parser.style)
  const subs: MathExpression[] = []
  const sups: MathExpression[] = []
  const seen = new Set<string>()

  while (isScript(parser.peek())) {
    const mark = String(parser.take())
    const side = mark === '_' ? subs : sups

    if (mark === "'") {
      side.push(operator('′', 'postfix'))
      continue
    }
    if (seen.has(mark)) side.push(error(mark, `A second \`${mark}\`; group the first with braces`))
    seen.add(mark)
    side.push(parser.argument(mark, style))
  }
  return {...(subs.length > 0 && {sub: row(subs)}), ...(sups.length > 0 && {sup: row(sups)})}
}

function attach(base: MathExpression, {sub, sup}: Scripts): MathExpression {
  if (sub && sup) return {type: 'subsuperscript', base, sub, sup}
  if (sub) return {type: 'subscript', base, script: sub}
  return sup ? {type: 'superscript', base, script: sup} : base
}
