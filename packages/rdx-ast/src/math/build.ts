import type {MathError, MathExpression, OperatorKind} from './nodes.js'

/** Several expressions as one. One alone needs no row. */
export function row(children: MathExpression[]): MathExpression {
  return children.length === 1 && children[0] ? children[0] : {type: 'row', children}
}

export function operator(symbol: string, kind: OperatorKind): MathExpression {
  return {type: 'operator', symbol, kind}
}

/** A base with what stands over and under it, either of which may be absent. */
export function stack(
  base: MathExpression,
  over: MathExpression | undefined,
  under: MathExpression | undefined
): MathExpression {
  const top: MathExpression = over && !isEmpty(over) ? {type: 'overset', over, base} : base
  return under && !isEmpty(under) ? {type: 'underset', under, base: top} : top
}

export function isEmpty(expression: MathExpression): boolean {
  return expression.type === 'row' && expression.children.length === 0
}

export function error(raw: string, message: string): MathError {
  return {type: 'error', raw, message}
}

export function unclosed(raw: string, closer: string): MathError {
  return error(raw, `This is never closed; add \`${closer}\``)
}

export function missingArgument(raw: string): MathError {
  return error(raw, 'An argument is missing or unclosed; put one between `{` and `}`')
}

export function unknownCommand(raw: string): MathError {
  return error(raw, 'Unknown command; correct it, or define it under `math-macros`')
}
