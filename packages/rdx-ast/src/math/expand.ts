import type {Budget} from './budget.js'
import {error} from './build.js'
import type {Macro} from './macros.js'
import {isSpace, type Token, toSource} from './tokens.js'

/** Specification, §2.11.3. */
const maxDepth = 64

/**
 * Replaces the macros in a formula, as TeX does: what one gives is read again, and may take its
 * arguments from what follows. A call that fails becomes one error, whatever it had given so far.
 */
export function expand(source: string[], macros: Map<string, Macro>, budget: Budget): Token[] {
  const output: Token[] = []
  /** What macros gave and is yet to be read, with the next token last. */
  const pending: Array<{token: string; depth: number}> = []
  let index = 0

  while (index < source.length) {
    const [start, length] = [index, output.length]
    const fault = expandNext()
    if (!fault) continue
    pending.length = 0
    output.length = length
    output.push(error(toSource(source.slice(start, index)), fault))
  }
  return output

  /** Reads one token of the source, and all that it gives. */
  function expandNext(): string | undefined {
    do {
      const depth = pending.at(-1)?.depth ?? 0
      const token = next() ?? ''
      const macro = macros.get(token)
      const fault = macro && call(macro, depth + 1)
      if (fault) return fault
      if (!macro) output.push(token)
    } while (pending.length > 0)
    return undefined
  }

  function call({body, size, uses}: Macro, depth: number): string | undefined {
    if (!body) return 'The definition of a macro is not text; put it in single quotes'
    if (depth > maxDepth) {
      return `Macros expand deeper than the limit of ${maxDepth} levels; see whether one calls itself`
    }

    const values: string[][] = []
    let cost = size + 1
    for (const count of uses) {
      const value = readArgument()
      if (!value) return 'An argument of a macro is missing or unclosed; put it between `{` and `}`'
      values.push(value)
      cost += count * toSource(value).length
    }

    const fault = budget.spend(cost)
    if (fault) return fault
    const tokens = body.flatMap((part) => (typeof part === 'string' ? part : (values[part] ?? [])))
    for (const token of tokens.reverse()) pending.push({token, depth})
    return undefined
  }

  function readArgument(): string[] | undefined {
    while (isSpace(peek())) next()
    const first = peek()
    if (first === undefined || first === '}') return undefined
    next()
    if (first !== '{') return [first]

    const tokens: string[] = []
    for (let open = 1, token = next(); token !== undefined; token = next()) {
      if (token === '{') open++
      if (token === '}' && --open === 0) return tokens
      tokens.push(token)
    }
    return undefined
  }

  function peek(): string | undefined {
    return pending.at(-1)?.token ?? source[index]
  }

  function next(): string | undefined {
    return pending.pop()?.token ?? source[index++]
  }
}
