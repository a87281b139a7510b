import {isEqual} from './equal.js'
import type {ViewElement, ViewRoot} from './nodes.js'

/** `next`, with the nodes of `previous` wherever nothing changed, so that a framework skips them. */
export function reuse<Node extends ViewRoot | ViewElement>(previous: Node, next: Node): Node {
  const children = next.children.map((child, index) => {
    const before = previous.children[index]
    if (before?.type === 'element' && child.type === 'element') return reuse(before, child)
    return before && isEqual(before, child) ? before : child
  })

  const isSame =
    children.length === previous.children.length &&
    children.every((child, index) => child === previous.children[index]) &&
    isEqual({...previous, children}, {...next, children})
  return isSame ? previous : {...next, children}
}
