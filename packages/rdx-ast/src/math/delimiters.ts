import {error, operator, row, unclosed} from './build.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'
import {findDelimiter} from './symbols.js'

/** `\left( … \right)` */
export function fenced(parser: Parser, name: string, start: number): MathExpression {
  const open = readDelimiter(parser)
  const opener = parser.sourceSince(start)
  const body = parser.until('\\right')
  if (!parser.eat('\\right')) return row([unclosed(opener, '\\right'), ...body])

  const close = readDelimiter(parser)
  if (open === undefined) body.unshift(missingDelimiter(name))
  if (close === undefined) body.push(missingDelimiter('\\right'))
  return {type: 'fenced', open: open ?? '', close: close ?? '', body}
}

export function strayRight(parser: Parser, _: string, start: number): MathExpression {
  readDelimiter(parser)
  return error(parser.sourceSince(start), 'Nothing is open here; add a `\\left` before it')
}

/** `\big(` and `\middle|`. The tree has no sizes, so it is the delimiter alone. */
export function sizedDelimiter(parser: Parser, name: string): MathExpression | undefined {
  const symbol = readDelimiter(parser)
  if (symbol === undefined) return missingDelimiter(name)
  if (symbol === '') return undefined
  if ('([{⟨⌊⌈'.includes(symbol)) return operator(symbol, 'prefix')
  return operator(symbol, ')]}⟩⌋⌉'.includes(symbol) ? 'postfix' : 'punctuation')
}

function readDelimiter(parser: Parser): string | undefined {
  const symbol = findDelimiter(parser.peek())
  if (symbol !== undefined) parser.take()
  return symbol
}

function missingDelimiter(name: string): MathExpression {
  return error(name, 'A delimiter is missing; add one such as `(` or `\\{`, or `.` for none')
}
