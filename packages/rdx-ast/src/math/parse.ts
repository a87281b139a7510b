import type {MathExpression} from './nodes.js'

export function createMathParser(
  _macros: unknown
): (raw: string, display: boolean) => MathExpression {
  return (raw) => ({type: 'error', raw, message: 'LaTeX is not parsed yet'})
}
