import {Budget} from './budget.js'
import {error, row} from './build.js'
import {expand} from './expand.js'
import type {Macro} from './macros.js'
import type {MathExpression} from './nodes.js'
import {Parser} from './parser.js'
import {tokenize} from './tokens.js'

export type ParseMath = (raw: string, isDisplay: boolean) => MathExpression

/** Gives the parser for the formulas of one document, which share its macros and a budget. */
export function createMathParser(macros: Map<string, Macro>): ParseMath {
  const budget = new Budget()

  return (raw, isDisplay) => {
    budget.startFormula()
    const fault = budget.spend(raw.length)
    if (fault) return error(raw, fault)

    const tokens = macros.size > 0 ? expand(tokenize(raw), macros, budget) : tokenize(raw)
    return row(new Parser(tokens, isDisplay ? 'display' : 'text').sequence())
  }
}
