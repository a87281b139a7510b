import type {Definition, FootnoteDefinition, Nodes, Root, RootContent} from 'mdast'
import {walk} from '../tree/walk.js'

type AnyDefinition = Definition | FootnoteDefinition

/**
 * Gives the link and footnote definitions that some nodes of a file need, wherever in the file they
 * stand. All their labels get a prefix, so that a page and the files it includes may use the same.
 */
export function takeDefinitions(tree: Root, nodes: RootContent[], prefix: string): AnyDefinition[] {
  const all = new Map<string, AnyDefinition>()
  walk(tree, (node) => {
    if (!('identifier' in node)) return
    node.identifier = prefix + node.identifier
    if (isDefinition(node) && !all.has(keyOf(node))) all.set(keyOf(node), node)
  })

  const needed = new Set<AnyDefinition>()
  const collect = (node: Nodes): void => {
    const definition = 'identifier' in node && !isDefinition(node) && all.get(keyOf(node))
    if (definition) needed.add(definition)
  }
  const kept: Root = {type: 'root', children: nodes}
  walk(kept, collect)
  // A footnote may refer to others, and a loop over a set meets what is added to it.
  for (const definition of needed) walk(definition, collect)
  walk(kept, (node) => void (isDefinition(node) && needed.delete(node)))
  return [...needed]
}

function isDefinition(node: Nodes): node is AnyDefinition {
  return node.type === 'definition' || node.type === 'footnoteDefinition'
}

function keyOf({type, identifier}: {type: string; identifier: string}): string {
  return (type.startsWith('footnote') ? '^' : ' ') + identifier
}
