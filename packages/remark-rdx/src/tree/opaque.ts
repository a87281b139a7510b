import type {Nodes} from 'mdast'

const rawTag = /^<(\/?)(?:pre|script|style|textarea)(?=[\s>])/i
const seen = new WeakMap<Nodes, {count: number; isOpen: boolean}>()

/** Whether the children that a node has so far leave a `pre`, `script`, `style` or `textarea` open. */
export function endsInOpaqueHtml(parent: Nodes): boolean {
  if (!('children' in parent)) return false
  const state = seen.get(parent) ?? {count: 0, isOpen: false}
  seen.set(parent, state)

  for (; state.count < parent.children.length; state.count++) {
    const node = parent.children[state.count]
    const tag = node?.type === 'html' && rawTag.exec(node.value)
    if (tag) state.isOpen = !tag[1]
  }
  return state.isOpen
}
