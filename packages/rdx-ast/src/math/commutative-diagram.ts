// A @>over>under> B     Rows of objects, with arrows between them,
// @VleftVrightV @|      take turns with rows of arrows, which stand under the objects.

import {error, isEmpty, operator, row, stack, unclosed} from './build.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'

const arrows = new Map([
  ['>', '→'],
  ['<', '←'],
  ['V', '↓'],
  ['A', '↑']
])

/** The tree has no node for a diagram, so it is the array that draws it. */
export function commutativeDiagram(parser: Parser): MathExpression {
  const rows: MathExpression[][] = []
  const object = () => row(parser.until('@', '\\\\', '\\end'))

  do {
    const cells = [object()]
    while (parser.eat('@')) cells.push(readArrow(parser), object())
    // A row of arrows has no objects, not even before its first arrow.
    if (rows.length % 2 === 1 && cells.slice(0, 1).every(isEmpty)) cells.shift()
    while (cells.length > 0 && cells.slice(-1).every(isEmpty)) cells.pop()
    rows.push(cells)
  } while (parser.eat('\\\\'))

  if (rows.at(-1)?.length === 0) rows.pop()
  const width = rows.reduce((most, cells) => Math.max(most, cells.length), 0)
  return {type: 'array', columns: new Array<'c'>(width).fill('c'), rows}
}

function readArrow(parser: Parser): MathExpression {
  if (parser.eat('.')) return row([])
  if (parser.eat('=')) return operator('=', 'relation')
  if (parser.eat('|')) return operator('‖', 'relation')

  const mark = String(parser.peek())
  const symbol = arrows.get(mark)
  if (!symbol) return error('@', 'Expected an arrow, such as `@>>>`, `@VVV` or `@=`')
  parser.take()

  const arrow = operator(symbol, 'relation')
  const [first, second] = [readLabel(parser, mark), readLabel(parser, mark)]
  if (mark === '>' || mark === '<') return stack(arrow, first, second)
  return row([...beside(first), arrow, ...beside(second)])
}

function readLabel(parser: Parser, mark: string): MathExpression {
  const items = parser.styled('script', () => parser.until(mark, '@', '\\\\', '\\end'))
  return row(parser.eat(mark) ? items : [unclosed(`@${mark}`, mark), ...items])
}

function beside(label: MathExpression): MathExpression[] {
  return isEmpty(label) ? [] : [{type: 'style_override', style: 'script', body: label}]
}
