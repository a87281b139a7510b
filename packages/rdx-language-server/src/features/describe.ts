import {kindOf, titleOf} from 'rdx-transform/internal'
import {type Entry, fieldText} from 'rdx-transform/internal/citations'
import {isComponent, isRecord, jsonText} from 'remark-rdx/internal'
import type {Component, Prop} from '../page/catalogue.js'
import type {Label} from '../page/labels.js'
import type {Description} from './markup.js'

export function describeComponent(name: string, component: Component): Description {
  const items = [...component.props].map(([key, prop]) =>
    [`\`${signature(key, prop)}\``, prop.description].filter(Boolean).join(' ')
  )
  const children = component.allowedChildren?.map((child) => `\`<${child}>\``).join(', ')
  return {
    code: component.selfClosing ? `<${name} />` : `<${name}>`,
    text: [component.description, children && `Holds ${children}.`].filter(Boolean).join('\n\n'),
    items
  }
}

export function describeProp(name: string, prop: Prop): Description {
  return {code: signature(name, prop), text: prop.description}
}

/** As in `tone?: "new" | "old" = "new"`. */
function signature(name: string, prop: Prop): string {
  const type = prop.type === 'enum' ? prop.values.map(jsonText).join(' | ') : prop.type
  const fallback = prop.default === undefined ? '' : ` = ${jsonText(prop.default)}`
  return `${name}${prop.required ? '' : '?'}: ${type}${fallback}`
}

export function describeVariable(path: string, value: unknown): Description {
  // One level only: a host's object may be large, or hold itself.
  const text = isRecord(value)
    ? `{${Object.keys(value).join(', ')}}`
    : Array.isArray(value)
      ? `[${value.map((item) => (item && typeof item === 'object' ? '…' : String(item))).join(', ')}]`
      : String(value)
  return {code: `{$${path}}`, text}
}

export function describeLabel(name: string, {node}: Label): Description {
  const code = `{@${name}}`
  if (node.type === 'heading') return {code, text: node.data?.rdx?.text}
  if (node.type === 'math') return {code, text: `\`${node.value}\``}
  if (!isComponent(node)) return {code}

  const kind = [kindOf(node)?.word ?? node.name, node.data?.rdxNumber].filter(Boolean).join(' ')
  return {code, text: [kind, titleOf(node)].filter(Boolean).join(': ')}
}

export function describeWork(key: string, entry: Entry): Description {
  const code = `[@${key}]`
  if ('fault' in entry) return {code, text: `Broken entry ${entry.fault}`}

  const {author, editor, issued, title} = entry.item
  const names = [author ?? editor]
    .flat()
    .filter(isRecord)
    .map(({family, literal}) => family ?? literal)
  const year = isRecord(issued)
    ? [issued['date-parts'] ?? issued.raw ?? issued.literal].flat(2)[0]
    : undefined
  const text = [names.join(', '), year, title].filter(Boolean).join('. ')
  return {code, text: fieldText(text)}
}
