import type {Nodes} from 'mdast'
import {findExplicitId, plainText, stringProp, titleOf} from 'rdx-transform/internal'
import {type DocumentSymbol, SymbolKind} from 'vscode-languageserver'
import {endOf, startOf} from '../cursor/nodes.js'
import type {Page} from '../page/page.js'
import {findSections} from '../page/sections.js'
import {oneLine} from './markup.js'

type Name = Pick<DocumentSymbol, 'name' | 'detail' | 'kind'>

/** Headings with their sections, block components and labelled equations, each in what holds it. */
export function outline({tree, text}: Page): DocumentSymbol[] {
  return symbolsIn(tree)

  function symbolsIn(parent: Nodes): DocumentSymbol[] {
    const nodes: Nodes[] = 'children' in parent ? parent.children : []
    const sections = findSections(nodes)
    const top: DocumentSymbol[] = []
    let open: Array<{end: number; children: DocumentSymbol[]}> = []

    for (const node of nodes) {
      open = open.filter(({end}) => end > startOf(node))
      const siblings = open.at(-1)?.children ?? top
      const children = symbolsIn(node)
      const name = nameOf(node)
      if (!name) {
        for (const child of children) siblings.push(child)
        continue
      }

      const start = startOf(node)
      const end = endOf(sections.get(node) ?? node)
      const lineEnd = Math.min(end, start + text.after(start).length)
      siblings.push({
        ...name,
        range: text.range(start, end),
        selectionRange: text.range(start, lineEnd),
        children
      })
      if (node.type === 'heading') open.push({end, children})
    }
    return top
  }
}

function nameOf(node: Nodes): Name | undefined {
  if (node.type === 'heading') {
    const words = plainText(node, () => undefined)
    const name = oneLine(findExplicitId(node) ? words.slice(0, words.lastIndexOf('{#')) : words)
    // Editors refuse an empty name.
    return {name: name || '#'.repeat(node.depth), kind: SymbolKind.String}
  }
  if (node.type === 'rdxFlowComponent') {
    const detail = titleOf(node) ?? stringProp(node, 'id') ?? stringProp(node, 'src')
    return {name: node.name, ...(detail && {detail: oneLine(detail)}), kind: SymbolKind.Class}
  }
  return node.type === 'math' && node.label
    ? {name: node.label, kind: SymbolKind.Constant}
    : undefined
}
