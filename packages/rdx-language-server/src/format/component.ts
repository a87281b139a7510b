import type {RdxAttribute, RdxFlowComponent} from 'remark-rdx'
import {attributeText, jsonText} from 'remark-rdx/internal'
import {lineWidth, type Restyle} from './context.js'
import {widthOf} from './width.js'

const indent = '  '

/** A block's opening tag that does not fit on its line gets a line for each attribute. */
export const component: Restyle = (handle) => (node: RdxFlowComponent, parent, state, info) => {
  const text = handle(node, parent, state, info)
  const {name, attributes} = node
  const room = lineWidth - info.lineShift
  const opener = [`<${name}`, ...attributes.map(attributeText)].join(' ')
  const end = text.startsWith(' />', opener.length) ? ' />' : '>'
  if (attributes.length === 0 || widthOf(opener + end) <= room) return text

  const lines = attributes.map((attribute) => indent + wrapAttribute(attribute, room))
  return [`<${name}`, ...lines, text.slice(opener.length).trimStart()].join('\n')
}

function wrapAttribute(attribute: RdxAttribute, room: number): string {
  const {name, value} = attribute
  // The later lines of a string are its own: more indentation would be part of it.
  if (typeof value !== 'object' || value === null) return attributeText(attribute)

  const braces = Array.isArray(value) ? 2 : 1
  const json = wrapJson(value, indent, room, name.length + 1 + 2 * braces)
  return `${name}=${'{'.repeat(braces)}${json}${'}'.repeat(braces)}`
}

/** @param around How much else stands on the line, besides the indentation. */
function wrapJson(value: unknown, margin: string, room: number, around: number): string {
  const flat = jsonText(value)
  const entries = typeof value === 'object' && value !== null ? Object.entries(value) : []
  if (entries.length === 0 || margin.length + around + widthOf(flat) <= room) return flat

  const lines = entries.map(([key, item]) => {
    const label = Array.isArray(value) ? '' : `${JSON.stringify(key)}: `
    return margin + indent + label + wrapJson(item, margin + indent, room, label.length + 1)
  })
  return `${flat[0]}\n${lines.join(',\n')}\n${margin}${flat.at(-1)}`
}
