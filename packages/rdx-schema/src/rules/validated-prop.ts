import type {RdxValue} from 'remark-rdx'
import {type Pending, propText, quote, whenReady} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import {isJson} from '../json.js'
import type {ValidatedProp} from '../resolve/prop.js'
import {type Issue, runValidator} from '../standard-schema.js'
import {pathText} from '../wording.js'
import {missingProp} from './missing-prop.js'
import type {PropOutcome, PropUse} from './prop.js'

const mostIssues = 3

/** Asks a Standard Schema about `undefined`: it refuses, accepts, or answers with a default. */
export function validateAbsent(use: PropUse, prop: ValidatedProp): Pending<PropOutcome> {
  return whenReady(runValidator(prop.validator, undefined), ({issues, value}): PropOutcome => {
    if (issues.length > 0) return {fault: missingProp(use, prop)}
    if (value === undefined || isJson(value)) return {default: value}
    return prop.field.fail('the validator gives a default that is not JSON, as a prop has to be')
  })
}

/** Reports a literal that a Standard Schema refuses. What it makes of the value is not used. */
export function validateValue(
  use: PropUse,
  prop: ValidatedProp,
  value: RdxValue,
  written: boolean
): Pending<PropOutcome> {
  return whenReady(runValidator(prop.validator, value), ({issues}): Pending<PropOutcome> => {
    if (issues.length === 0) return {}

    const fault = refusal(use, value, issues)
    if (written) return {fault}

    // This may be the default from an earlier run, and a validator need not accept its own.
    return whenReady(runValidator(prop.validator, undefined), (absent) =>
      JSON.stringify(absent.value) === JSON.stringify(value) ? {} : {fault}
    )
  })
}

function refusal({subject, name, place}: PropUse, value: RdxValue, issues: Issue[]): Fault {
  const reasons = issues
    .slice(0, mostIssues)
    .map(({path, message}) =>
      path.length > 0 ? `${quote(pathText([name, ...path]))}: ${message}` : message
    )
  if (issues.length > mostIssues) reasons.push(`and ${issues.length - mostIssues} more`)

  return {
    ruleId: 'prop-type',
    subject,
    place,
    message: `invalid prop ${quote(name)} (${reasons.join('; ')})`,
    fix: 'correct the value',
    actual: propText(value)
  }
}
