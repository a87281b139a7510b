// A reference is text until it has a definition, which may come long after its block is finished.
// So each block is parsed as if all its labels were defined, and what is not yet is undone later.

import type {Nodes, Parents, Root, RootContent} from 'mdast'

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

interface Summary {
  /** The labels that a node and its descendants define. */
  defined: string[]
  /** Whether it is or holds a reference or an error. */
  isUnsettled: boolean
}

/** Finished nodes come by with every piece. */
const summaries = new WeakMap<Nodes, Summary>()

/** The tree less its errors and the references that are not defined yet. It shares the rest. */
export function settle(tree: Root): Root {
  const defined = new Set(summarize(tree).defined)
  return settleChildren(tree)

  function settleChildren<Parent extends Parents>(parent: Parent): Parent {
    return {...parent, children: parent.children.flatMap(settleNode)}
  }

  function settleNode(node: RootContent): RootContent | RootContent[] {
    if (!summarize(node).isUnsettled) return node
    if (node.type === 'rdxError') return []

    const settled = 'children' in node ? settleChildren(node) : node
    return isReference(node) && !defined.has(keyOf(node)) ? undo(settled) : settled
  }
}

function summarize(node: Nodes): Summary {
  let summary = summaries.get(node)
  if (summary) return summary

  const isDefinition = node.type === 'definition' || node.type === 'footnoteDefinition'
  summary = {
    defined: isDefinition ? [keyOf(node)] : [],
    isUnsettled: node.type === 'rdxError' || isReference(node)
  }
  for (const child of 'children' in node ? node.children : []) {
    const {defined, isUnsettled} = summarize(child)
    for (const key of defined) summary.defined.push(key)
    summary.isUnsettled ||= isUnsettled
  }
  summaries.set(node, summary)
  return summary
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
