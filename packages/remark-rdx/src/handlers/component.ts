import type {Nodes, Parents} from 'mdast'
import type {Info, State} from 'mdast-util-to-markdown'
import {escapePipes} from '../grammar/table-cell.js'
import type {RdxComponent, RdxFlowComponent, RdxTextComponent} from '../nodes.js'
import {attributeText} from './attribute.js'

declare module 'mdast-util-to-markdown' {
  interface ConstructNameMap {
    rdxFlowComponent: 'rdxFlowComponent'
  }
}

const indent = '  '

export function flowComponent(
  node: RdxFlowComponent,
  _: unknown,
  state: State,
  info: Info
): string {
  const {name, body, children} = node
  // A body of one line that starts with a space has no lines of its own to keep it.
  const isOneLine =
    body === undefined ? children.length === 0 || hasPhrasing(node) : /^[ \t].*$/.test(body)
  if (isOneLine) {
    const exit = state.enter('phrasing')
    const text = textComponent(node, undefined, state, info)
    exit()
    return text
  }

  if (startsInHtml(node)) {
    const content = state.containerFlow(node as Parents & RdxFlowComponent, info)
    return `${openingTag(node, state)}>${content}\n</${name}>`
  }

  const tracker = state.createTracker(info)
  const opener = tracker.move(`${openingTag(node, state)}>\n`)
  tracker.shift(indent.length)
  const exit = state.enter('rdxFlowComponent')
  const content = body ?? state.containerFlow(node as Parents & RdxFlowComponent, tracker.current())
  exit()

  const lines = state.indentLines(content, (line, _index, blank) => (blank ? '' : indent + line))
  return `${opener}${content && `${lines}\n`}</${name}>`
}

export function textComponent(node: RdxComponent, _: unknown, state: State, info: Info): string {
  const opener = openingTag(node, state)
  const closer = `</${node.name}>`
  if (node.body !== undefined) {
    const body = node.body.includes('\n') ? `\n${node.body}\n` : node.body
    return `${opener}>${forCell(body, state)}${closer}`
  }
  if (node.children.length === 0) return `${opener} />`

  const around = {...info, before: '>', after: '<'}
  return `${opener}>${state.containerPhrasing(node as RdxTextComponent, around)}${closer}`
}

function openingTag({name, attributes}: RdxComponent, state: State): string {
  return forCell([`<${name}`, ...attributes.map(attributeText)].join(' '), state)
}

function forCell(text: string, state: State): string {
  return state.stack.includes('tableCell') ? escapePipes(text) : text
}

/** These can be phrasing, or blocks, or the pieces of an HTML block. */
const either = new Set(['html', 'rdxError', 'rdxVariable', 'rdxTextComponent'])

const phrasing = new Set([
  'break',
  'delete',
  'emphasis',
  'footnoteReference',
  'image',
  'imageReference',
  'inlineCode',
  'inlineMath',
  'link',
  'linkReference',
  'rdxCitation',
  'rdxCrossRef',
  'strong',
  'text',
  'textDirective'
])

/** Whether a block component's tags hug its children. */
function hasPhrasing({children, position}: RdxFlowComponent): boolean {
  const nodes: Nodes[] = children
  if (nodes.some((node) => phrasing.has(node.type))) return true
  if (!nodes.every((node) => either.has(node.type))) return false
  if (nodes[0]?.type !== 'html' && nodes[0]?.type !== 'rdxError') return true
  return position !== undefined && nodes.at(-1)?.position?.end.line === position.end.line
}

/** Whether its opener stood in the text of an HTML block, which its first child goes on with. */
function startsInHtml({children: [first]}: RdxFlowComponent): boolean {
  if (first?.type === 'html') return !first.value.startsWith('<')
  return first?.type === 'rdxVariable' || first?.type === 'rdxTextComponent'
}
