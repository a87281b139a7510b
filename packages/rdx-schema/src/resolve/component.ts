import {isComponentName, quote} from 'remark-rdx/internal'
import type {Field} from './field.js'
import {type ResolvedProp, resolveProps} from './prop.js'

export interface ResolvedComponent {
  description: string | undefined
  props: Map<string, ResolvedProp>
  selfClosing: boolean
  allowedChildren: string[] | undefined
}

const keys = ['props', 'selfClosing', 'allowedChildren', 'description'] as const

export function resolveComponent(name: string, field: Field): ResolvedComponent {
  checkName(name, field)

  const fields = field.fields(keys)
  const description = fields.description.present ? fields.description.string() : undefined

  const selfClosing = fields.selfClosing.boolean() ?? false
  // These need no entry here: a schema that extends this one may declare them.
  const allowedChildren = fields.allowedChildren.present
    ? fields.allowedChildren.items().map((item) => checkName(item.string(), item))
    : undefined
  if (selfClosing && allowedChildren?.length) {
    fields.allowedChildren.fail('a self-closing component has no children; remove one of the two')
  }

  return {description, props: resolveProps(fields.props), selfClosing, allowedChildren}
}

function checkName(name: string, field: Field): string {
  if (isComponentName(name)) return name
  return field.fail(
    `${quote(name)} cannot name a component, expected a capital, then letters, digits or \`_\``
  )
}
