// A reference is text until it has a definition, which may come long after its block is finished.
// So each block is parsed as if all its labels were defined, and what is not yet is undone later.

import type {Nodes, Parents, Root, RootContent} from 'mdast'
import type {Gap} from './gaps.js'

const labels = /(!\[[^[\]]*\])?(!)?\[([^[\]\\<>*`$|@{}~]{1,200})\](?!\()(?=([^[\]]{0,200}\])?)/g

/** Definitions for the labels in a text, and then a rule, which nothing can be a part of. */
export function assumeDefinitions(text: string): string {
  const assumed = new Set<string>()
  // The `[1]` of `[[1]](url)`: as a link, it would keep the one around it from being one.
  const nested = new Set<string>()

  for (const [, alt, bang, typed = '', closer] of text.matchAll(labels)) {
    const label = typed.replace(/\s+/g, ' ')
    if (closer && !alt && !bang) nested.add(label)
    else if (!/^(?: |\^|\^.* .*)$/.test(label)) assumed.add(label)
  }
  const definitions = [...assumed].filter((label) => !nested.has(label))
  return `${definitions.map((label) => `[${label}]: #\n\n`).join('')}***\n\n`
}

/** What is known of the nodes of a gap, which come by with every piece, and only ever get more. */
interface Summary {
  nodes: RootContent[]
  /** The labels that they define. */
  defined: string[]
  /** Those that are or hold a reference or an error. */
  unsettled: Set<RootContent>
  /** What the first `count` were settled to, with these `labels` defined. */
  settled: {labels: string; count: number; nodes: RootContent[]}
}

/** By the first node of the gap. */
const summaries = new WeakMap<RootContent, Summary>()

/** The tree less its errors and the references that are not defined yet. It shares the rest. */
export function settle(tree: Root, gaps: Gap[]): Root {
  const known = new Map<RootContent, Summary>()
  for (const {content} of gaps) {
    const [first] = typeof content === 'string' ? [] : content
    if (first) known.set(first, summarize(first, content as RootContent[]))
  }

  const list = [...known.values()].flatMap((summary) => summary.defined)
  survey(tree, list, known)
  const defined = new Set(list)
  const labels = list.join('\n')
  return settleChildren(tree)

  function settleChildren<Parent extends Parents>(parent: Parent): Parent {
    const runs: RootContent[][] = []
    let isChanged = false
    for (let index = 0; index < parent.children.length; ) {
      const child = parent.children[index] as RootContent
      const summary = known.get(child)
      const run = summary ? settleGap(summary) : settleNode(child)
      runs.push(run)
      isChanged ||= summary ? run !== summary.nodes : run.length !== 1 || run[0] !== child
      index += summary?.nodes.length ?? 1
    }
    return isChanged ? {...parent, children: join(runs)} : parent
  }

  function settleGap(summary: Summary): RootContent[] {
    const {nodes, unsettled} = summary
    if (unsettled.size === 0) return nodes
    if (summary.settled.labels !== labels) summary.settled = {labels, count: 0, nodes: []}

    const {settled} = summary
    for (const node of nodes.slice(settled.count)) {
      settled.nodes.push(...(unsettled.has(node) ? settleNode(node) : [node]))
    }
    settled.count = nodes.length
    return settled.nodes
  }

  function settleNode(node: RootContent): RootContent[] {
    if (node.type === 'rdxError') return []
    const settled = 'children' in node ? settleChildren(node) : node
    return isReference(node) && !defined.has(keyOf(node)) ? undo(settled) : [settled]
  }
}

function summarize(first: RootContent, nodes: RootContent[]): Summary {
  const summary = summaries.get(first) ?? {
    nodes: [],
    defined: [],
    unsettled: new Set(),
    settled: {labels: '', count: 0, nodes: []}
  }
  for (const node of nodes.slice(summary.nodes.length)) {
    if (survey(node, summary.defined)) summary.unsettled.add(node)
  }
  summary.nodes = nodes
  summaries.set(first, summary)
  return summary
}

/** Lists the labels that a node defines outside the `known` gaps, and says if it is unsettled. */
function survey(node: Nodes, defined: string[], known?: Map<RootContent, Summary>): boolean {
  if (node.type === 'definition' || node.type === 'footnoteDefinition') defined.push(keyOf(node))
  let isUnsettled = node.type === 'rdxError' || isReference(node)

  const children = 'children' in node ? node.children : []
  for (let index = 0; index < children.length; ) {
    const child = children[index] as RootContent
    const summary = known?.get(child)
    if (!summary && survey(child, defined, known)) isUnsettled = true
    index += summary?.nodes.length ?? 1
  }
  return isUnsettled
}

/** `flat` takes a step for each node, where `concat` copies a run at once. */
function join(runs: RootContent[][]): RootContent[] {
  return runs.length > 100 ? runs.flat() : ([] as RootContent[]).concat(...runs)
}

function isReference(node: Nodes): node is Extract<Nodes, {type: `${string}Reference`}> {
  return node.type.endsWith('Reference') && 'identifier' in node
}

function keyOf({type, identifier}: {type: string; identifier: string}): string {
  return `${type.startsWith('footnote') ? '^' : ' '}${identifier}`
}

const indexes = /^(?:\d+|\w) (?:\d+|\w)$/

/** A link waits as its text. But `[sic]`, `[1][2]` and `a[i][j]` are hardly links: they are kept. */
function undo(node: RootContent): RootContent[] {
  if (node.type !== 'linkReference') return []
  const {children, label, referenceType} = node
  const [first, second] = children
  const isIndex = !second && first?.type === 'text' && indexes.test(`${first.value} ${label}`)
  if (referenceType !== 'shortcut' && !isIndex) return children

  const suffix = {shortcut: '', collapsed: '[]', full: `[${label}]`}[referenceType]
  return [{type: 'text', value: '['}, ...children, {type: 'text', value: `]${suffix}`}]
}
