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

const renderedByPlugins = new Set(['code', 'inlineCode', 'inlineMath', 'math'])

/** For a tree that nobody saw before the plugins did. */
export const allAuthored: Provenance = {wroteHtml: () => true, urlOrigin: () => 'author'}

/** For an MDX page, whose author can run any code anyway. */
export const allTrusted: Provenance = {wroteHtml: () => false, urlOrigin: () => 'plugin'}

/** Notes what is in a tree that no plugin has touched. */
export function recordProvenance(tree: Root): Provenance {
  const html = new Set<object>()
  const urls = new Map<object, string>()
  // For plugins that copy the tree, and drop its positions.
  const values = new Set<string>()
  // Code and math, and their positions, by identity: a position with the same numbers could come
  // from an included file.
  const code = new Set<object | undefined>()
  record(tree)
  code.delete(undefined)

  return {
    wroteHtml: (node) => html.has(node) || values.has(node.value) || hasOwnPosition(node),
    urlOrigin(node) {
      const typed = urls.get(node)
      if (typed !== undefined) {
        return urlScheme(typed) === urlScheme(node.url) ? 'author' : 'changed'
      }
      return values.has(node.url) || hasOwnPosition(node) ? 'author' : 'plugin'
    }
  }

  function record(node: Nodes): void {
    if (node.type === 'html') {
      html.add(node)
      values.add(node.value)
    } else if (isDestination(node)) {
      urls.set(node, node.url)
      values.add(node.url)
    } else if (renderedByPlugins.has(node.type)) {
      code.add(node).add(node.position)
    }
    if ('children' in node) for (const child of node.children) record(child)
  }

  /** A later node with a position was parsed from someone's text, such as an include. */
  function hasOwnPosition(node: {position?: Position | undefined}): boolean {
    return node.position !== undefined && !code.has(node) && !code.has(node.position)
  }
}

export function isDestination(node: Nodes): node is Destination {
  return node.type === 'link' || node.type === 'image' || node.type === 'definition'
}
