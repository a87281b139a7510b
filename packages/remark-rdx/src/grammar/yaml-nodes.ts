// The YAML parser compares each key with all before it, and searches the document for each alias.
// Its guard against aliases that multiply misses those of empty lists. So both are done here.

import type {Node} from 'yaml'
import {type Document, isAlias, isCollection, isNode, isPair, isScalar, YAMLParseError} from 'yaml'

/** The most characters that aliases may stand for, all together. */
const maxAliased = 1_000_000

/**
 * Puts each anchor's node in the place of its aliases, in a document that was parsed without
 * `uniqueKeys`.
 *
 * @returns The first repeated key, or the alias that goes past the limit.
 */
export function settleNodes(document: Document): YAMLParseError | undefined {
  const anchors = new Map<string, {node: Node; size: number}>()
  let aliased = 0
  let error: YAMLParseError | undefined
  settle(document.contents)
  return error

  function fail({range}: Node, code: YAMLParseError['code'], message: string): void {
    error ??= new YAMLParseError([range?.[0] ?? 0, range?.[1] ?? 0], code, message)
  }

  function settle(node: unknown): unknown {
    if (!isNode(node)) return node
    if (isAlias(node)) {
      const anchor = anchors.get(node.source)
      aliased += anchor?.size ?? 0
      if (aliased > maxAliased) {
        fail(node, 'RESOURCE_EXHAUSTION', `Aliases stand for more than ${maxAliased} characters`)
      }
      return anchor?.node ?? node
    }

    const [start = 0, end = 0] = node.range ?? []
    const anchor = {node, size: end - start}
    const before = aliased
    if (node.anchor) anchors.set(node.anchor, anchor)
    if (isCollection(node)) settleItems(node.items)
    anchor.size += aliased - before
    return node
  }

  function settleItems(items: unknown[]): void {
    const keys = new Set<unknown>()
    for (const [index, item] of items.entries()) {
      if (!isPair(item)) {
        items[index] = settle(item)
        continue
      }
      if (isScalar(item.key)) {
        if (keys.has(item.key.value)) fail(item.key, 'DUPLICATE_KEY', 'Map keys must be unique')
        keys.add(item.key.value)
      }
      item.key = settle(item.key)
      item.value = settle(item.value)
    }
  }
}
