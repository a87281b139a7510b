import type {Definition, Image, Link} from 'mdast'
import {spanOf} from '../draft.js'
import type {State} from '../state.js'

/** Escapes `{$` in an address, where RDX would fill in a variable. */
export function destination({draft}: State, node: Definition | Image | Link): void {
  const span = spanOf(node)
  const last = node.type === 'link' ? node.children.at(-1) : undefined
  const start = last ? spanOf(last).end : span.start

  for (const {index} of draft.slice({...span, start}).matchAll(/(?<!\\)\{\$/g)) {
    draft.insert(start + index, '\\')
  }
}
