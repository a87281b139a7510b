import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'
import type {ResolvedComponent} from '../resolve/component.js'
import type {ResolvedSchema} from '../resolve/schema.js'
import {suggest} from '../suggest.js'
import {alternatives} from '../wording.js'

/** Reports each child component that its parent does not list. */
export function childNotAllowed(
  use: ComponentUse,
  {allowedChildren: expected}: ResolvedComponent,
  schema: ResolvedSchema
): Fault[] {
  if (!expected) return []

  const allowed = expected.length > 0 ? alternatives(expected) : 'no components'
  return use.children
    .filter(({name}) => !expected.includes(name))
    .map((child) => ({
      ruleId: 'child-not-allowed',
      subject: child,
      place: child.place,
      message: `not allowed in \`<${use.name}>\`, which takes ${allowed}`,
      fix: expected.length > 0 ? 'move it out, or into an allowed child' : 'move it out',
      actual: child.name,
      expected,
      // A declared name is no slip of the pen: that component is in the wrong place.
      suggestion: schema.components.has(child.name) ? undefined : suggest(child.name, expected)
    }))
}
