import type {Properties} from 'hast'
import {whyReserved} from 'remark-rdx/internal'

type OnRemove = (name: string, why: string) => void

/** A component's props, without those that a document may not set, at any depth. */
export function allowedProps<Value>(value: Value, onRemove: OnRemove, nested = false): Value {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => allowedProps(item, onRemove, true)) as Value

  return Object.fromEntries(
    Object.entries(value).flatMap(([name, item]) => {
      const why = whyReserved(name, nested)
      if (why) onRemove(name, why)
      return why ? [] : [[name, allowedProps(item, onRemove, true)]]
    })
  ) as Value
}

/** An element's, which may be anything with `html: 'allow'`. React throws at a `ref` in text. */
export function allowedProperties(properties: Properties, onRemove: OnRemove): Properties {
  // An element that has this is a plugin's, or a trusted author's, and a framework can render it.
  const {srcDoc, ...rest} = properties
  return {...allowedProps(rest, onRemove), ...(srcDoc !== undefined && {srcDoc})}
}
