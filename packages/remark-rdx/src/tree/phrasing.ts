import type {Parent} from 'mdast'
import type {Context} from './context.js'
import {type Draft, draftsOf, isParent, setChildren} from './draft.js'
import {Pairing} from './pairing.js'

/** Pairs the tags below a node whose content is phrasing, such as a heading or a table. */
export function pairPhrasing(context: Context, parent: Parent): void {
  const pairing = startPhrasing(context, draftsOf(parent))
  if (pairing) setChildren(parent, pairing.finish())
}

/** Pairs what can be paired in a run of phrasing. Gives nothing if it has no tags of its own. */
export function startPhrasing(context: Context, nodes: Draft[]): Pairing | undefined {
  let hasTags = false
  for (const node of nodes) {
    if (node.type === 'text') continue
    if (isParent(node)) pairPhrasing(context, node)
    else hasTags ||= node.type === 'rdxTag'
  }
  if (!hasTags) return

  const pairing = new Pairing(context, 'rdxTextComponent')
  for (const node of nodes) pairing.add(node)
  return pairing
}
