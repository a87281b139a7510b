import type {Definition, Html, Image, Link, Nodes, Root} from 'mdast'
import type {Position} from 'unist'
import {urlScheme} from '../url.js'

export type Destination = Definition | Image | Link

/** Tells what the author wrote from what plugins made. In doubt, it is the author's. */
export interface Provenance {
  wroteHtml(node: Pick<Html, 'position' | 'value'>): boolean
  /** `'changed'` when a plugin gave the author's link another scheme. */
  urlOrigin(node: Destination): 'author' | 'changed' | 'plugin'
}

/** For a tree that nobody saw before the plugins did. */
export const allAuthored: Provenance = {wroteHtml: () => true, urlOrigin: () => 'author'}

/** For an MDX page, whose author can run any code anyway. */
export const allTrusted: Provenance = {wroteHtml: () => false, urlOrigin: () => 'plugin'}

/** Notes what is in a tree that no plugin has touched. */
export function recordProvenance(tree: Root): Provenance {
  const html = new Map<object, string>()
  const urls = new Map<object, string>()
  // Code and math, and their positions, by identity: a position with the same numbers could come
  // from an included file.
  const code: Array<object | undefined> = []
  // Only a node that a plugin made needs these. The values are for plugins that copy the tree, and
  // drop its positions.
  let values: Set<string> | undefined
  let codeSet: Set<object | undefined> | undefined
  record(tree)

  return {
    wroteHtml: (node) => html.has(node) || isCopyOrParsed(node, node.value),
    urlOrigin(node) {
      const typed = urls.get(node)
      if (typed === undefined) return isCopyOrParsed(node, node.url) ? 'author' : 'plugin'
      return typed === node.url || urlScheme(typed) === urlScheme(node.url) ? 'author' : 'changed'
    }
  }

  function record(node: Nodes): void {
    switch (node.type) {
      case 'text':
        return
      case 'html':
        html.set(node, node.value)
        break
      case 'definition':
      case 'image':
      case 'link':
        urls.set(node, node.url)
        break
      case 'code':
      case 'inlineCode':
      case 'inlineMath':
      case 'math':
        code.push(node, node.position)
    }
    const {children} = node as Partial<Root>
    if (children) for (const child of children) record(child)
  }

  /** A later node with a position was parsed from someone's text, such as an include. */
  function isCopyOrParsed(node: {position?: Position | undefined}, value: string): boolean {
    values ??= new Set([...html.values(), ...urls.values()])
    codeSet ??= new Set(code)
    const {position} = node
    return values.has(value) || (!!position && !codeSet.has(node) && !codeSet.has(position))
  }
}
