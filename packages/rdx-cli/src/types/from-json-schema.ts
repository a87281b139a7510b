import {isRecord} from 'remark-rdx/internal'
import {literal, propertyKey, union} from './syntax.js'

type Shape = Record<string, unknown>

const byType = new Map<unknown, (shape: Shape) => string>([
  ['string', () => 'string'],
  ['number', () => 'number'],
  ['integer', () => 'number'],
  ['boolean', () => 'boolean'],
  ['null', () => 'null'],
  ['array', arrayType],
  ['object', objectType]
])

/** A type that holds all that a validator's JSON Schema takes. What has no type is `unknown`. */
export function fromJsonSchema(shape: unknown): string {
  if (!isRecord(shape)) return 'unknown'
  if ('const' in shape) return literal(shape.const)
  if (Array.isArray(shape.enum)) return union(shape.enum.map(literal))

  const choices = shape.anyOf ?? shape.oneOf
  if (Array.isArray(choices)) return union(choices.map(fromJsonSchema))
  return union([shape.type].flat().map((type) => byType.get(type)?.(shape) ?? 'unknown'))
}

function arrayType({prefixItems, items, minItems}: Shape): string {
  const item = fromJsonSchema(items)
  const list = /^\w+$/.test(item) ? `${item}[]` : `(${item})[]`
  if (!Array.isArray(prefixItems)) return list

  const required = typeof minItems === 'number' ? minItems : prefixItems.length
  const start = prefixItems
    .map(fromJsonSchema)
    .map((type, index) => (index < required ? type : `(${type})?`))
  return `[${[...start, ...(items ? [`...${list}`] : [])].join(', ')}]`
}

function objectType({properties, required, additionalProperties}: Shape): string {
  if (!isRecord(properties)) return `{[key: string]: ${fromJsonSchema(additionalProperties)}}`

  const members = Object.entries(properties).map(([name, shape]) => {
    const isRequired = Array.isArray(required) && required.includes(name)
    return `${propertyKey(name)}${isRequired ? '' : '?'}: ${fromJsonSchema(shape)}`
  })
  return `{${members.join('; ')}}`
}
