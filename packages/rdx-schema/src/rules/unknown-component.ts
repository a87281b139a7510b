import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'
import type {ResolvedSchema} from '../resolve/schema.js'
import {suggest} from '../suggest.js'

/** A component that the schema does not declare is a fault if the schema is strict. */
export function unknownComponent(use: ComponentUse, schema: ResolvedSchema): Fault[] {
  if (!schema.strict) return []

  const {name, place} = use
  const expected = [...schema.components.keys()]
  return [
    {
      ruleId: 'unknown-component',
      subject: use,
      place,
      message: 'unknown component',
      fix: 'correct the name, or declare it under `components` in the schema',
      actual: name,
      expected,
      suggestion: suggest(name, expected)
    }
  ]
}
