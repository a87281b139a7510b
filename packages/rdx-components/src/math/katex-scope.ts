import type {KatexOptions} from 'katex'
import {readMacroSignature} from 'remark-rdx/internal'
import {checkColumns} from './katex-columns.js'
import type {Macros} from './macros.js'

type Table = NonNullable<KatexOptions['macros']>

/** What `\def` and `\newcommand` put in the table. */
interface Definition {
  tokens: Array<{text: string}>
  unexpandable?: boolean
}

/** The part of KaTeX's `MacroExpander` that reads the arguments of the macro being expanded. */
interface Expander {
  consumeArgs(...parameters: unknown[]): unknown[][]
}

/** The macros of one page. KaTeX writes `\gdef` into the table that it is given. */
export interface Scope {
  forFormula(): Table
}

/** How many tokens macros may give. */
const limits = {formula: 20_000, page: 500_000}

/**
 * KaTeX counts expansions, not their size, so a few macros that repeat their argument could fill
 * the memory. Here each macro of the author's pays for its tokens before they are made.
 */
export function createScope(macros: Macros): Scope {
  const spent = {formula: 0, page: 0}
  const table: Table = {'\\begin': checkColumns}

  for (const [key, body] of Object.entries(macros)) {
    const signature = readMacroSignature(key)
    if (!signature) continue
    const text = withArity(body, signature.arity)
    table[signature.name] = metered(text, text.match(/\\[a-zA-Z]+|\S/g) ?? [])
  }

  const watched = new Proxy(table, {
    set(target, name, value: Partial<Definition> | undefined) {
      const {tokens, unexpandable} = value ?? {}
      const texts = unexpandable ? undefined : tokens?.map(({text}) => text)
      return Reflect.set(target, name, value && texts ? metered(value, texts) : value)
    }
  })

  return {
    forFormula() {
      spent.formula = 0
      return watched
    }
  }

  function metered(definition: string | object, tokens: string[]) {
    const uses = tokens.filter((token) => token === '#').length

    return (context: object) => {
      const expander = context as Expander
      const {consumeArgs} = expander
      expander.consumeArgs = (...parameters) => {
        expander.consumeArgs = consumeArgs
        const values = consumeArgs.apply(expander, parameters)
        spend(tokens.length + uses * Math.max(0, ...values.map(({length}) => length)))
        return values
      }
      return definition
    }
  }

  function spend(tokens: number): void {
    for (const unit of ['formula', 'page'] as const) {
      if (spent[unit] + tokens > limits[unit]) {
        throw new RangeError(
          `macros give over ${limits[unit]} tokens in this ${unit}; look for one that uses itself`
        )
      }
      spent[unit] += tokens
    }
  }
}

/** KaTeX counts the arguments that a body uses, so one that it ignores is used and thrown away. */
function withArity(body: string, arity: number): string {
  const parameters = Array.from({length: arity}, (_, index) => `#${index + 1}`)
  return parameters.every((parameter) => body.includes(parameter))
    ? body
    : `\\@firstoftwo{}{${parameters.join('')}}${body}`
}
