import type {Nodes} from 'mdast'
import {walk} from 'rdx-transform/internal'
import {type FoldingRange, FoldingRangeKind} from 'vscode-languageserver'
import type {Page} from '../page/page.js'
import {findSections} from '../page/sections.js'

/** Their last line closes them, and stays in sight. */
const fenced = new Set(['code', 'math', 'rdxFlowComponent', 'toml', 'yaml'])
const blocks = new Set([
  'blockquote',
  'defListDescription',
  'footnoteDefinition',
  'html',
  'listItem',
  'table'
])

export function foldingRanges({tree, text}: Page): FoldingRange[] {
  /** By their first lines: an editor has one fold for each, and the outermost is the most use. */
  const ranges = new Map<number, FoldingRange>()
  const sections = new Map<Nodes, Nodes>()

  walk(tree, (node) => {
    if ('children' in node)
      for (const [heading, last] of findSections(node.children)) sections.set(heading, last)
    const last =
      sections.get(node) ?? (fenced.has(node.type) || blocks.has(node.type) ? node : undefined)
    if (!last) return

    const startLine = text.rangeOf(node.position).start.line
    const {line, character} = text.rangeOf(last.position).end
    const lastLine = text.before(text.offsetAt({line, character}))
    const isClosed =
      fenced.has(node.type) && /^[\s>]*(?:<\/\w+\s*>|\/>|[-+`~$]{2,})\s*$/.test(lastLine)
    const endLine = isClosed || character === 0 ? line - 1 : line
    if (endLine <= startLine || ranges.has(startLine)) return

    const isComment = node.type === 'html' && node.value.startsWith('<!--')
    ranges.set(startLine, {startLine, endLine, ...(isComment && {kind: FoldingRangeKind.Comment})})
  })
  return [...ranges.values()]
}
