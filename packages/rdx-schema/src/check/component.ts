import type {RdxValue} from 'remark-rdx'
import {allReady, type Pending, whenReady} from 'remark-rdx/internal'
import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'
import type {ResolvedProp} from '../resolve/prop.js'
import type {ResolvedSchema} from '../resolve/schema.js'
import {childNotAllowed} from '../rules/child-not-allowed.js'
import {enumValue} from '../rules/enum-value.js'
import {missingProp} from '../rules/missing-prop.js'
import type {PropOutcome} from '../rules/prop.js'
import {propType} from '../rules/prop-type.js'
import {selfClosing} from '../rules/self-closing.js'
import {unknownComponent} from '../rules/unknown-component.js'
import {unknownProp} from '../rules/unknown-prop.js'
import {validateAbsent, validateValue} from '../rules/validated-prop.js'

export interface ComponentOutcome {
  use: ComponentUse
  faults: Fault[]
  /** For the props that the use leaves out. */
  defaults: Array<{name: string; value: RdxValue}>
}

/** Runs every rule on one use of a component, and changes nothing. */
export function checkComponent(
  use: ComponentUse,
  schema: ResolvedSchema
): Pending<ComponentOutcome> {
  const component = schema.components.get(use.name)
  if (!component) return {use, faults: unknownComponent(use, schema), defaults: []}

  const names = [...component.props.keys()]
  const checks: Array<Pending<PropOutcome>> = []
  for (const [name, prop] of component.props) checks.push(checkProp(use, name, prop))

  return whenReady(allReady(checks), (props) => {
    const faults: Fault[] = []
    const defaults: ComponentOutcome['defaults'] = []
    for (const [index, {fault, default: value}] of props.entries()) {
      if (fault) faults.push(fault)
      if (value !== undefined) defaults.push({name: names[index] as string, value})
    }

    const others = [
      unknownProp(use, component),
      selfClosing(use, component),
      childNotAllowed(use, component, schema)
    ]
    return {use, faults: faults.concat(...others), defaults}
  })
}

function checkProp(owner: ComponentUse, name: string, prop: ResolvedProp): Pending<PropOutcome> {
  const attribute = owner.attributes.get(name)
  const use = {subject: owner, name, place: attribute?.place ?? owner.place}

  if (!attribute) {
    if (owner.hasSpread) return {}
    if (prop.type === 'validator') return validateAbsent(use, prop)
    return prop.required ? {fault: missingProp(use, prop)} : {default: prop.default}
  }

  const {value} = attribute
  // A variable fits any type.
  if (value === undefined) return {}

  return prop.type === 'validator'
    ? validateValue(use, prop, value, attribute.place !== undefined)
    : {fault: propType(use, prop, value) ?? enumValue(use, prop, value)}
}
