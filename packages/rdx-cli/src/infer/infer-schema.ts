import type {ComponentSchema, PropSchema, Schema} from 'rdx-schema'
import type {ComponentUsage, PropUsage, Tally, Usage} from './usage.js'

/** What it takes for a habit to count as a rule. A wrong rule refuses the next good page. */
const evidence = {uses: 20, pages: 5, pagesPerValue: 3, values: 6}

/** A `label` may have had three values so far, and still takes any. These name a choice. */
const choiceName =
  /^(?:align|appearance|direction|kind|level|method|mode|orientation|placement|position|severity|side|size|status|theme|tone|type|variant)$/

/** The strictest schema that the usage is good evidence for. Every use in it passes. */
export function inferSchema(usage: Usage): Schema {
  return {strict: true, components: byName(usage, inferComponent)}
}

function inferComponent(component: ComponentUsage): ComponentSchema {
  const props = byName(component.props, (prop, name) => inferProp(name, prop, component))
  return {
    ...(isEstablished(component) && !component.hasContent && {self_closing: true}),
    ...(component.props.size > 0 && {props})
  }
}

function inferProp(name: string, prop: PropUsage, component: Tally): PropSchema {
  const [only = 'null', other] = prop.types.keys()
  const type = only === 'null' || other ? 'any' : only
  const isEnum = type === 'string' && choiceName.test(name) && isClosed(prop)

  return {
    ...(isEnum ? {type: 'enum', values: [...prop.strings.keys()].sort()} : {type}),
    ...(isEstablished(prop) && prop.uses === component.uses && {required: true})
  }
}

/** Whether the values look like all there are. Where one is rare, others are likely unseen. */
function isClosed(prop: PropUsage): boolean {
  const values = [...prop.strings]
  return (
    isEstablished(prop) &&
    values.length > 1 &&
    values.length <= evidence.values &&
    values.every(
      ([value, {pages}]) => /^[\w-]+$/.test(value) && pages.size >= evidence.pagesPerValue
    ) &&
    // What a variable holds is not known.
    prop.types.get('string')?.uses === prop.uses
  )
}

function isEstablished({uses, pages}: Tally): boolean {
  return uses >= evidence.uses && pages.size >= evidence.pages
}

/** Sorted, so that the result does not depend on the order of the pages. */
function byName<From, To>(entries: Map<string, From>, convert: (from: From, name: string) => To) {
  return Object.fromEntries(
    [...entries]
      .sort(([a], [b]) => (a < b ? -1 : 1))
      .map(([name, entry]) => [name, convert(entry, name)])
  )
}
