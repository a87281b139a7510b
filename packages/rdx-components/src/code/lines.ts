import type {Element, ElementContent} from 'hast'
import {h} from 'hastscript'
import type {FenceInfo} from 'remark-rdx/internal'
import type {Block} from './highlighted.js'

type Line = ElementContent[]

const lineEnding = /\r\n?|\n/

/**
 * Puts each line in an element. `mark`, `ins` and `del` show with no stylesheet, and the number is
 * an attribute, so that it is not copied with the code.
 */
export function markLines({pre, code}: Block, value: string, info: FenceInfo): void {
  const source = value === '' ? [] : value.split(lineEnding)
  const highlighted = new Set(info.highlight)

  code.children = toLines(code.children, source.length).map((line, index) => {
    const change = info.diff ? changeTag(source[index] ?? '') : undefined
    const dataHighlighted = highlighted.has(index + 1) ? '' : undefined
    const tagName = change ?? (dataHighlighted === undefined ? 'span' : 'mark')
    const dataLine = info.showLineNumbers && String(index + 1)
    return h(tagName, {className: ['rdx-line'], dataLine, dataHighlighted}, line, '\n')
  })
  if (info.showLineNumbers) pre.properties.dataLineDigits = String(String(source.length).length)
}

function changeTag(line: string): 'ins' | 'del' | undefined {
  // These name the files of a unified diff.
  if (/^(?:\+\+\+|---) \S/.test(line)) return undefined
  if (line.startsWith('+')) return 'ins'
  return line.startsWith('-') ? 'del' : undefined
}

function toLines(nodes: ElementContent[], count: number): Line[] {
  const lines = split(nodes)
  // Some highlighters give an element for each line, and no line endings.
  if (lines.length === 1 && count > 1 && nodes.length === count) return nodes.map((node) => [node])
  if (lines.length > count && lines.at(-1)?.length === 0) lines.pop()
  return lines
}

/** Cuts nodes at line endings. An element that crosses one is repeated on each of its lines. */
function split(nodes: ElementContent[]): Line[] {
  const lines: Line[] = [[]]

  for (const node of nodes) {
    const [first = [], ...rest] = splitNode(node)
    lines.at(-1)?.push(...first)
    for (const line of rest) lines.push(line)
  }
  return lines
}

function splitNode(node: ElementContent): Line[] {
  if (node.type === 'text') {
    return node.value.split(lineEnding).map((value) => (value ? [{type: 'text', value}] : []))
  }
  if (node.type !== 'element') return [[node]]
  if (node.tagName === 'br') return [[], []]

  const lines = split(node.children)
  if (lines.length === 1) return [[node]]

  const {id: _, ...repeated} = node.properties
  return lines.map((children, index): Element[] => {
    const properties = index === 0 ? node.properties : {...repeated}
    return children.length > 0 ? [{...node, properties, children}] : []
  })
}
