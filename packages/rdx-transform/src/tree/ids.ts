import Slugger, {slug} from 'github-slugger'
import type {Nodes, Root} from 'mdast'
import {isComponent} from 'remark-rdx/internal'
import {findAttribute, stringProp} from './component.js'
import {walk} from './walk.js'

/** For these, `id` is a key to look up. */
export const keyedComponents = new Set(['Term', 'Trans'])

/** The id that a node has in the page, if any. */
export function idOf(node: Nodes): string | undefined {
  if (isComponent(node))
    return keyedComponents.has(node.name) ? undefined : stringProp(node, 'id') || undefined
  if (node.type === 'math') return node.label
  return node.data?.hProperties?.id?.toString()
}

/** The path of the variable in `id={$path}`. */
export function idVariableOf(node: Nodes): string | undefined {
  return isComponent(node) && !keyedComponents.has(node.name)
    ? findAttribute(node, 'id')?.variable
    : undefined
}

/** The ids in the tags of raw HTML. */
export function htmlIds(html: string): string[] {
  const ids = html.matchAll(/\sid\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi)
  return Array.from(ids, (match) => match[1] ?? match[2] ?? match[3] ?? '')
}

/** Makes a function that gives GitHub's slug for a text, never one that, after `prefix`, is taken. */
export function createSlugger(taken: string[], prefix = ''): (text: string) => string {
  const slugger = new Slugger()
  for (const id of taken)
    if (id.startsWith(prefix)) slugger.occurrences[id.slice(prefix.length)] = 0
  // A text of only punctuation or emoji has an empty slug, which is no id.
  return (text) => slugger.slug(slug(text) ? text : 'section')
}

export function idsOf(tree: Root): string[] {
  const ids: string[] = []
  walk(tree, (node) => addIds(node, ids))
  return ids
}

/** Adds the ids of one node, but not of those in it, to a list. */
export function addIds(node: Nodes, ids: string[]): void {
  if (node.type === 'html') {
    for (const id of htmlIds(node.value)) if (id) ids.push(id)
    return
  }
  const id = idOf(node)
  if (id) ids.push(id)
}
