// The writer escapes whatever might be syntax. Whether it is depends on the whole paragraph, so the
// parser is asked: an escape goes if the paragraph reads the same without it.

import type {Nodes, Parents, Root} from 'mdast'
import type {State} from 'mdast-util-to-markdown'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {walk} from 'rdx-transform/internal'
import type {Context} from './context.js'
import {meaning} from './meaning.js'

/** A backslash that may go. No parsed text has a NUL in it. */
const optional = '\\\0'

/** How many characters may be parsed to find the escapes that one paragraph needs. */
const budget = 100_000

export function markEscapes(written: string): string {
  // Of the two ways to write `{$` as text, `\{$` is the one that people know.
  return written.replace(/\\[!-/:-@[-`{-~]|\{(?=\\[$@])/g, (found) => optional + found.slice(-1))
}

/** Wraps `state.containerPhrasing`, to settle the marked escapes of each block. */
export function withFewestEscapes(
  state: State,
  tree: Root,
  context: Context
): State['containerPhrasing'] {
  const {containerPhrasing} = state
  const definitionsFor = createDefinitionFinder(tree)
  const known = new WeakMap<Parents, string>()

  return (parent, info) => {
    const written = known.get(parent) ?? containerPhrasing.call(state, parent, info)
    const wrap = written.includes(optional) && surroundings(parent, state)
    if (!wrap) return written

    const parts = written.split(optional)
    const expected = meaning(parent.children)
    const definitions = definitionsFor(parts.join(''))
    const settled = settle(parts, (text) => {
      const found = findFirst(context.parse(wrap(text) + definitions), parent.type)
      return meaning(found?.children) === expected
    })
    // A table is written twice if it may be narrow enough to line up.
    known.set(parent, settled)
    return settled
  }
}

/** Puts backslashes between the parts, in as few places as still read the same. */
function settle(parts: string[], readsTheSame: (text: string) => boolean): string {
  const escaped = parts.map((_, index) => index > 0)
  const write = () => parts.map((part, index) => (escaped[index] ? `\\${part}` : part)).join('')
  let tries = budget / write().length

  tryWithout(1, parts.length)
  return write()

  // By halves, the later one first, so that of two delimiters it is the opener that is escaped.
  function tryWithout(start: number, end: number): void {
    if (start > 1 && tries-- < 0) return
    escaped.fill(false, start, end)
    if (readsTheSame(write())) return
    escaped.fill(true, start, end)
    if (end - start === 1) return

    const middle = (start + end) >> 1
    tryWithout(middle, end)
    tryWithout(start, middle)
  }
}

/** How to write a block's phrasing as a document, so that it is read as it will be in its place. */
function surroundings({type}: Parents, state: State): ((text: string) => string) | undefined {
  if (type === 'tableCell') return (text) => `| ${text} |\n| - |`
  if (type === 'rdxFlowComponent') return (text) => `<A>${text}</A>`
  if (type === 'heading') return (text) => (text.includes('\n') ? `${text}\n=` : `# ${text}`)
  if (type !== 'paragraph') return undefined

  const startsItem = state.stack.at(-3) === 'listItem' && state.indexStack.at(-1) === 0
  return (text) => (startsItem ? `- ${text.replaceAll('\n', '\n  ')}` : `\n${text}`)
}

function findFirst(node: Nodes | undefined, type: Parents['type']): Parents | undefined {
  if (!node || !('children' in node)) return undefined
  return node.type === type ? node : findFirst(node.children[0], type)
}

/** Makes a function that gives a definition for each label of the document that a text may name. */
function createDefinitionFinder(tree: Root): (text: string) => string {
  const labels = new Set<string>()
  walk(tree, (node) => {
    if (node.type === 'definition') labels.add(node.identifier)
    if (node.type === 'footnoteDefinition') labels.add(`^${node.identifier}`)
  })

  return (text) =>
    Array.from(text.matchAll(/\[((?:\\.|[^[\]\\]){1,2000})\]/gs), ([, label = '']) => label)
      .filter((label) => labels.has(normalizeIdentifier(label).toLowerCase()))
      .map((label) => `\n\n[${label}]: a`)
      .join('')
}
