import {constants} from 'micromark-util-symbol'
import {isSpace, nextColumn} from '../block/line.js'
import type {InlineState} from './state.js'

const space = '[ \\t\\r\\n]'
const name = '[a-z][a-z\\d-]*'
const value = `"[^"]*"|'[^']*'|[^ \\t\\r\\n"'<=>\`][^ \\t\\r\\n"'<=>\`/]*`
const opening = new RegExp(`<${name}`, 'iy')
const attribute = new RegExp(`${space}+[a-z_:][\\w.:-]*(?:${space}*=${space}*(?:${value}))?`, 'iy')
const ending = new RegExp(`${space}*/?>`, 'y')
const closer = new RegExp(`</${name}${space}*>`, 'iy')
const declaration = /<![a-z]/iy

export function html(state: InlineState, start: number): number | undefined {
  const end = findEnd(state, start)
  if (end === undefined) return

  const value = state.text
    .slice(start, end)
    .replace(/(?<=[\r\n])[ \t]+/g, (indent, index: number) => dedent(state, indent, start + index))
  return state.addLeaf(start, end, value, (position) => ({type: 'html', value, position}))
}

function findEnd(state: InlineState, start: number): number | undefined {
  const {text} = state
  if (text.startsWith('<!--', start)) return state.findAfter('-->', start + 2)
  if (text.startsWith('<![CDATA[', start)) return state.findAfter(']]>', start)
  if (text.startsWith('<?', start)) return state.findAfter('?>', start + 2)
  if (state.match(declaration, start)) return state.findAfter('>', start)
  if (text[start + 1] === '/') return state.match(closer, start)

  // One pattern for a whole tag would overflow the stack on very many attributes.
  let end: number | undefined
  for (let next = state.match(opening, start); next; next = state.match(attribute, next)) end = next
  return end === undefined ? undefined : state.match(ending, end)
}

/** A later line loses up to three columns. What is left of a tab becomes spaces. */
function dedent(state: InlineState, indent: string, start: number): string {
  let index = 0
  while (state.content.isTabPart(start + index)) index++
  let column = state.column(start)
  const target = column - index + constants.tabSize - 1

  while (column < target && isSpace(indent.charCodeAt(index))) {
    column = nextColumn(column, indent.charCodeAt(index++))
  }
  return ' '.repeat(Math.max(0, column - target)) + indent.slice(index)
}
