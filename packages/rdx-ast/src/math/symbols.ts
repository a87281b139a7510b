import {operator} from './build.js'
import type {MathExpression, OperatorKind} from './nodes.js'
import * as tables from './symbol-tables.js'
import type {Token} from './tokens.js'

type Entry = [symbol: string, role: OperatorKind | 'ident' | 'integral']

const commands = new Map<string, Entry>([
  ...read(tables.identifiers, 'ident'),
  ...read(tables.binary, 'binary'),
  ...read(tables.relations, 'relation'),
  // As in MathML, an opening bracket is a prefix operator, and a closing one a postfix operator.
  ...read(`${tables.prefixes} ${tables.openers}`, 'prefix'),
  ...read(`${tables.postfixes} ${tables.closers}`, 'postfix'),
  ...read(`${tables.punctuation} ${tables.bars}`, 'punctuation'),
  ...read(tables.sums, 'large'),
  ...read(tables.integrals, 'integral'),
  ...read(`${tables.functions} ${tables.functionsWithLimits}`, 'prefix')
])

/** A character means what its command means: `≤` is `\leq`. */
const characters = new Map<string, Entry>([
  ...[...commands.values()].map((entry): [string, Entry] => [entry[0], entry]),
  ...typed('+-−*/·', 'binary'),
  ...typed('=<>:', 'relation'),
  ...typed('([', 'prefix'),
  ...typed(')]!', 'postfix'),
  ...typed(',;.?', 'punctuation')
])

const withLimits = new Map(read(tables.functionsWithLimits, 'prefix'))
const delimiters = /^[()[\]{}⟨⟩⌊⌋⌈⌉|‖/\\↑↓↕⇑⇓]$/

/** The node for a character, or for a command that stands for one. */
export function findSymbol(token: string): MathExpression | undefined {
  const entry: Entry | undefined =
    token[0] === '\\' ? commands.get(token) : (characters.get(token) ?? [token, 'ident'])
  if (!entry) return undefined

  const [symbol, role] = entry
  if (role === 'ident') return {type: 'ident', value: symbol}
  if (role !== 'large' && role !== 'integral') return operator(symbol, role)
  const limits = role === 'large' ? 'display' : 'nolimits'
  return {type: 'big_operator', op: operator(symbol, 'large'), limits}
}

/** The character for a token after `\left`, `\right` or `\big`: none for the invisible `.`. */
export function findDelimiter(token: Token | undefined): string | undefined {
  if (typeof token !== 'string' || ['{', '}', '\\'].includes(token)) return undefined
  if (token === '.') return ''
  if (token === '<' || token === '>') return token === '<' ? '⟨' : '⟩'
  const symbol = commands.get(token)?.[0] ?? token
  return delimiters.test(symbol) ? symbol : undefined
}

/** Whether a command is a name such as `\lim`, whose scripts are limits. */
export function takesLimits(token: Token | undefined): boolean {
  return typeof token === 'string' && withLimits.has(token)
}

function read(table: string, role: Entry[1]): Array<[string, Entry]> {
  return [...table.matchAll(/([a-zA-Z]+|\S)(\S?)/g)].map(([, name = '', symbol]) => [
    `\\${name}`,
    [symbol || name, role]
  ])
}

function typed(symbols: string, role: Entry[1]): Array<[string, Entry]> {
  return [...symbols].map((symbol) => [symbol, [symbol, role]])
}
