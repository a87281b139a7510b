// sequence = (atom script*)*
// script   = "^" argument | "_" argument | "'" | "\limits" | "\nolimits"
// atom     = number | symbol | "{" sequence "}" | command argument*
// argument = atom, with one digit for a number
//
// Nothing is parsed twice, and a fault costs only its own tokens.

import {error, missingArgument, row, unclosed, unknownCommand} from './build.js'
import {commands} from './commands.js'
import type {MathExpression} from './nodes.js'
import {isScript, readScripts} from './scripts.js'
import type {Style} from './style.js'
import {findSymbol} from './symbols.js'
import {isSpace, type Token, toSource} from './tokens.js'

const maxDepth = 64
const openers: Token[] = ['{', '\\left', '\\begin']
const closers: Token[] = ['}', '\\right', '\\end']

export class Parser {
  /** The size of what is being read. */
  style: Style
  /** The row of an `align` that is being read, which `\label` names. */
  alignRow: {label?: string} | undefined
  readonly #tokens: Token[]
  #index = 0
  #depth = 0
  /** The tokens that end the sequence that is being read. */
  #ends: Token[] = []

  constructor(tokens: Token[], style: Style) {
    this.#tokens = tokens
    this.style = style
  }

  get index(): number {
    return this.#index
  }

  /** The next token, even if it is white space. */
  get adjacent(): Token | undefined {
    return this.#tokens[this.#index]
  }

  /** Goes to the next token that is not white space, and gives it. */
  peek(): Token | undefined {
    while (isSpace(this.adjacent)) this.#index++
    return this.adjacent
  }

  take(): Token | undefined {
    return this.#tokens[this.#index++]
  }

  eat(token: string): boolean {
    if (this.peek() !== token) return false
    this.#index++
    return true
  }

  /** Takes a short setting, such as `[2pt]`, if the next tokens spell one. */
  eatSetting(pattern: RegExp): string | undefined {
    const [found] = pattern.exec(toSource(this.#tokens.slice(this.#index, this.#index + 16))) ?? []
    for (let rest = found?.length ?? 0; rest > 0; ) rest -= toSource([this.take() ?? '']).length
    return found
  }

  atEnd(): boolean {
    const token = this.peek()
    return token === undefined || this.#ends.includes(token)
  }

  sourceSince(start: number): string {
    return toSource(this.#tokens.slice(start, this.#index)).trimEnd()
  }

  /** Reads to the end of what is open now. */
  sequence(): MathExpression[] {
    const items: MathExpression[] = []
    while (!this.atEnd()) {
      const first = this.peek()
      const base = isScript(first) ? row([]) : (this.#number() ?? this.#atom())
      if (base) items.push(readScripts(this, base, first))
    }
    return items
  }

  /** Reads up to one of `ends`, or to the closer of anything around, which then is not lost. */
  until(...ends: string[]): MathExpression[] {
    return this.#within(ends, () => this.sequence())
  }

  /** As `until`, for what will not be in the tree. */
  skipUntil(end: string): void {
    this.#within([end], () => this.#skip())
  }

  /** Reads what follows an opener, and its closer. */
  enclosed(opener: string, closer: string): MathExpression {
    const items = this.until(closer)
    return row(this.eat(closer) ? items : [unclosed(opener, closer), ...items])
  }

  argument(command: string, style = this.style): MathExpression {
    if (this.atEnd() || isScript(this.peek())) return missingArgument(command)
    return this.styled(style, () => this.#atom()) ?? row([])
  }

  /** Reads `[…]`, if it follows. */
  optional(style: Style): MathExpression | undefined {
    return this.eat('[') ? this.styled(style, () => this.enclosed('[', ']')) : undefined
  }

  /** Reads an argument as it was written: a name, not math. `undefined` if there is none. */
  word(): string | undefined {
    if (!this.eat('{')) return undefined
    const start = this.#index
    for (let open = 1, token = this.take(); token !== undefined; token = this.take()) {
      if (token === '{') open++
      if (token === '}' && --open === 0) return this.sourceSince(start).slice(0, -1).trim()
    }
    return undefined
  }

  styled<Result>(style: Style, read: () => Result): Result {
    const outer = this.style
    this.style = style
    const result = read()
    this.style = outer
    return result
  }

  #within<Result>(ends: string[], read: () => Result): Result {
    const outer = this.#ends
    this.#ends = [...ends, ...closers.filter((closer) => outer.includes(closer))]
    const result = read()
    this.#ends = outer
    return result
  }

  /** Passes over all that stands before the closer of what is open now. */
  #skip(): void {
    for (let open = 0; open > 0 ? this.adjacent !== undefined : !this.atEnd(); ) {
      const token = this.take() ?? ''
      if (openers.includes(token)) open++
      if (closers.includes(token) && open > 0) open--
    }
  }

  #number(): MathExpression | undefined {
    const start = this.#index
    this.#digits()
    if (this.adjacent === '.' && isDigit(this.#tokens[this.#index + 1])) {
      this.#index++
      this.#digits()
    }
    return this.#index > start ? {type: 'number', value: this.sourceSince(start)} : undefined
  }

  #digits(): void {
    while (isDigit(this.adjacent)) this.#index++
  }

  /** All recursion passes through here. */
  #atom(): MathExpression | undefined {
    const start = this.#index
    if (this.#depth > maxDepth) {
      this.#skip()
      const reason = `Nesting is deeper than the limit of ${maxDepth} levels; flatten it`
      return error(this.sourceSince(start), reason)
    }

    const token = this.take()
    if (typeof token !== 'string') return token
    if (isDigit(token)) return {type: 'number', value: token}

    const command = commands.get(token)
    if (!command) return findSymbol(token) ?? unknownCommand(token)

    this.#depth++
    const result = command(this, token, start)
    this.#depth--
    return result
  }
}

function isDigit(token: Token | undefined): boolean {
  return typeof token === 'string' && token.length === 1 && token >= '0' && token <= '9'
}
