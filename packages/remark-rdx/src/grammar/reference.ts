import type {RdxCitation, RdxCrossRef, RdxVariable} from '../nodes.js'
import {quote} from '../shared/wording.js'
import {readCitation} from './citation.js'
import type {Fault} from './fault.js'
import {targetSource, variablePathSource} from './variable.js'

const variable = new RegExp(`^\\{\\$(${variablePathSource})\\}$`)
const crossRef = new RegExp(`^\\{@(${targetSource})\\}$`)

/** Reads what starts as `{$`, `{@` or `[`: a variable, a cross-reference or a citation. */
export function readReference(text: string): RdxVariable | RdxCrossRef | RdxCitation | Fault {
  if (text[0] === '[') {
    const keys = text.endsWith(']') && readCitation(text.slice(1, -1))
    return keys ? {type: 'rdxCitation', keys} : invalidCitation(text)
  }
  if (text[1] === '@') {
    const target = crossRef.exec(text)?.[1]
    return target ? {type: 'rdxCrossRef', target} : invalidCrossRef(text)
  }
  const path = variable.exec(text)?.[1]
  return path ? {type: 'rdxVariable', path} : invalidVariable(text)
}

export function invalidVariable(text: string): Fault {
  return {
    ruleId: 'invalid-variable',
    reason:
      `Invalid variable ${quote(text)}, expected names joined by dots, such as \`{$site.name}\`; ` +
      'write `\\{$` to keep it as text'
  }
}

function invalidCrossRef(text: string): Fault {
  return {
    ruleId: 'invalid-cross-ref',
    reason:
      `Invalid cross-reference ${quote(text)}, expected one label, such as \`{@fig:curve}\`; ` +
      'write `\\{@` to keep it as text'
  }
}

function invalidCitation(text: string): Fault {
  return {
    ruleId: 'invalid-citation',
    reason:
      `Invalid citation ${quote(text)}, expected keys that start with a letter, such as ` +
      '`[@lee2020, p. 4; @kim]`; write `\\[@` to keep it as text'
  }
}
