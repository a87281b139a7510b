import type {Element} from 'hast'
import type {ViewElement} from 'rdx-core/view'
import {getContext, setContext} from 'svelte'

// A generated module and the app may each have a copy of this file.
const key = Symbol.for('rdx-svelte/node')

/**
 * For a component that needs its content as data, such as the text of a code block. Call it while
 * the component is set up. The function that it gives is reactive.
 */
export function getNode(): () => Element {
  const read = getContext<(() => Element) | undefined>(key)
  if (read) return read
  throw new Error('Expected `getNode` to be called in a component that a document renders')
}

export function setNode(read: () => Element): void {
  setContext(key, read)
}

/** A view tree is hast. Only its type for `data.rdx` is narrower than the registered one. */
export function asHast(node: ViewElement): Element {
  return node as Element
}
