import {error, isEmpty, missingArgument, row, unclosed} from './build.js'
import {commutativeDiagram} from './commutative-diagram.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'

/** Reads from after `\begin{name}` up to `\end`. */
type Environment = (parser: Parser, name: string) => MathExpression

interface Row {
  cells: MathExpression[]
  label?: string
}

const table: Record<string, Environment> = {
  'matrix pmatrix bmatrix Bmatrix vmatrix Vmatrix smallmatrix': (parser, name) => ({
    type: 'matrix',
    rows: parser.styled('text', () => readRows(parser)).map(({cells}) => cells),
    delimiters: name
  }),
  'cases dcases': (parser) => ({
    type: 'cases',
    rows: parser
      .styled('text', () => readRows(parser, {width: 2}))
      .map(({cells: [expr = row([]), condition]}) => ({expr, ...(condition && {condition})}))
  }),
  'align align* aligned split': align,
  'alignat alignat* alignedat': (parser, name) => {
    // The number of pairs of columns, which the cells show too.
    parser.eatSetting(/^\s*\{\d+\}/)
    return align(parser, name)
  },
  'gather gather* gathered equation equation*': (parser, name) => ({
    type: 'gather',
    rows: readRows(parser, {width: 1}).flatMap(({cells}) => cells),
    numbered: isNumbered(name)
  }),
  array,
  CD: commutativeDiagram
}

const environments = new Map(
  Object.entries(table).flatMap(([names, read]) => names.split(' ').map((name) => [name, read]))
)

/** `\begin{name} … \end{name}` */
export function environment(parser: Parser, _: string, start: number): MathExpression {
  const name = parser.word()
  const opener = parser.sourceSince(start)
  if (!name) return missingArgument(opener)

  const read = environments.get(name)
  if (!read) {
    parser.skipUntil('\\end')
    if (parser.eat('\\end')) parser.word()
    const message = 'Unknown environment; use one such as `pmatrix`, `cases`, `align` or `array`'
    return error(parser.sourceSince(start), message)
  }

  const body = read(parser, name)
  const end = parser.index
  const closer = `\\end{${name}}`
  if (!parser.eat('\\end')) return row([unclosed(opener, closer), body])
  if (parser.word() === name) return body
  return row([body, error(parser.sourceSince(end), `Expected \`${closer}\` here`)])
}

export function strayEnd(parser: Parser, _: string, start: number): MathExpression {
  parser.word()
  return error(parser.sourceSince(start), 'Nothing is open here; add a `\\begin` before it')
}

/** `\substack{a \\ b}` */
export function substack(parser: Parser, name: string): MathExpression {
  if (!parser.eat('{')) return missingArgument(name)
  const rows = readRows(parser, {width: 1, closer: '}'}).map(({cells}) => cells)
  const body: MathExpression = {type: 'array', columns: ['c'], rows}
  return parser.eat('}') ? body : row([unclosed(`${name}{`, '}'), body])
}

export function label(parser: Parser, _: string, start: number): MathExpression | undefined {
  const name = parser.word()
  if (!name) return missingArgument(parser.sourceSince(start))
  if (!parser.alignRow || parser.alignRow.label) {
    const message = 'Only a row of `align` takes a label, and only one; write `$$ {#name}`'
    return error(parser.sourceSince(start), message)
  }
  parser.alignRow.label = name
  return undefined
}

function align(parser: Parser, name: string): MathExpression {
  const rows = parser.styled('display', () => readRows(parser, {hasLabels: true}))
  return {type: 'align', rows, numbered: isNumbered(name)}
}

function isNumbered(name: string): boolean {
  return ['align', 'alignat', 'gather', 'equation'].includes(name)
}

function array(parser: Parser): MathExpression {
  const start = parser.index
  const letters = [...(parser.word() ?? '').replace(/[\s|:]/g, '')]
  const raw = parser.sourceSince(start)
  const columns = letters.filter((letter) => letter === 'l' || letter === 'c' || letter === 'r')
  const rows = parser.styled('text', () => readRows(parser)).map(({cells}) => cells)

  if (columns.length > 0 && columns.length === letters.length) return {type: 'array', columns, rows}
  const fault = error(
    raw,
    'Expected the columns of the array, each `l`, `c` or `r`, as in `{l|cc}`'
  )
  return row([fault, {type: 'array', columns: [], rows}])
}

/** In the last cell that `width` allows, an `&` is a stray one. */
function readRows(parser: Parser, {width = Infinity, closer = '\\end', hasLabels = false} = {}) {
  const outer = parser.alignRow
  const rows: Row[] = []

  do {
    // `\\[2pt]` is layout. Any other bracket starts a cell.
    if (rows.length > 0) parser.eatSetting(/^\[-?[\d.]+ ?[a-z]{2}\]/)
    const current: Row = {cells: []}
    if (hasLabels) parser.alignRow = current
    do {
      const separators = current.cells.length + 1 < width ? ['&', '\\\\'] : ['\\\\']
      current.cells.push(row(parser.until(closer, ...separators)))
    } while (parser.eat('&'))
    rows.push(current)
  } while (parser.eat('\\\\'))

  parser.alignRow = outer
  // A `\\` after the last row starts no other.
  const last = rows.at(-1)
  if (last?.cells.length === 1 && last.cells.every(isEmpty) && !last.label) rows.pop()
  return rows
}
