import {excerpt} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import type {ComponentUse} from './read/component-use.js'
import {didYouMean} from './suggest.js'

type RuleId =
  | 'child-not-allowed'
  | 'enum-value'
  | 'frontmatter-type'
  | 'missing-prop'
  | 'prop-type'
  | 'self-closing'
  | 'unknown-component'
  | 'unknown-prop'

/** What a rule finds. */
export interface Fault {
  ruleId: RuleId
  /** The component at fault; `undefined` for the frontmatter. */
  subject: ComponentUse | undefined
  place: Position | undefined
  /** What is wrong. */
  message: string
  /** How to mend it. */
  fix: string
  /** What was found: a name, a value or a type. */
  actual?: string | undefined
  /** What would be right in its place. */
  expected?: string[] | undefined
  /** The name or value that was probably meant. */
  suggestion?: string | undefined
}

export interface Diagnostic extends Omit<Fault, 'subject'> {
  /** The name of the component at fault; `undefined` for the frontmatter. */
  component: string | undefined
  severity: 'error' | 'warning'
  /** As in ``Notice:1:1: error: missing required prop `type` ``. */
  toString(): string
}

export function toDiagnostic({subject, ...fault}: Fault): Diagnostic {
  const diagnostic: Diagnostic = {
    ...fault,
    component: subject?.name,
    severity: fault.ruleId === 'unknown-prop' ? 'warning' : 'error',
    actual: fault.actual && excerpt(fault.actual),
    // The lists are the schema's own, and the next file is checked against them.
    expected: fault.expected?.slice()
  }
  // Not enumerable, so that a diagnostic is plain data to `structuredClone` and to a comparison.
  return Object.defineProperty(diagnostic, 'toString', {value: print})
}

function print(this: Diagnostic): string {
  const {component = 'frontmatter', place, severity, message, suggestion} = this
  const at = place ? `:${place.start.line}:${place.start.column}` : ''
  const hint = suggestion === undefined ? '' : `; ${didYouMean(suggestion)}`
  return `${excerpt(component)}${at}: ${severity}: ${message}${hint}`
}

export function report(file: VFile, fault: Fault): void {
  const diagnostic = toDiagnostic(fault)
  const {component, message, fix, suggestion, place, ruleId, actual, expected} = diagnostic
  const subject = component === undefined ? 'Frontmatter' : `\`<${excerpt(component)}>\``
  const reason = `${subject}: ${message}; ${suggestion === undefined ? fix : didYouMean(suggestion)}`

  // In a tree without positions, this is how a renderer finds the component.
  const ancestors = fault.subject && [fault.subject.node]

  Object.assign(file.message(reason, {ancestors, place, ruleId, source: 'rdx-schema'}), {
    fatal: diagnostic.severity === 'error',
    actual,
    expected
  })
}
