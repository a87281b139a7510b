import {quote} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'
import type {ResolvedComponent} from '../resolve/component.js'
import {suggest} from '../suggest.js'
import {alternatives} from '../wording.js'

/** Reports each attribute that is neither the component's prop nor a global one. */
export function unknownProp(use: ComponentUse, {props}: ResolvedComponent): Fault[] {
  const unknown = [...use.attributes].filter(([name]) => !props.has(name))
  if (unknown.length === 0) return []

  // A prop that the author wrote as well is not what was meant; an added default may be.
  const expected = [...props.keys()].filter((name) => !use.attributes.get(name)?.place)
  const fix = 'remove it, or declare it under `props` in the schema'

  return unknown.map(([name, {place}]) => ({
    ruleId: 'unknown-prop',
    subject: use,
    place: place ?? use.place,
    message: `unknown prop ${quote(name)}`,
    fix: expected.length > 0 ? `use ${alternatives(expected)}, ${fix}` : fix,
    actual: name,
    expected,
    suggestion: suggest(name, expected)
  }))
}
