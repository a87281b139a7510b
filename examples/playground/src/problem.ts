import type {Input} from './draft.js'
import type {Span} from './span.js'

export interface Problem extends Span {
  input: Input
  severity: 'error' | 'warning'
  message: string
  ruleId?: string | undefined
}

/** The worst of them. */
export function stateOf(problems: Problem[]): Problem['severity'] | 'clean' {
  if (problems.length === 0) return 'clean'
  return problems.some(({severity}) => severity === 'error') ? 'error' : 'warning'
}
