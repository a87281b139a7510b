import type {Root} from 'mdast'
import {Context, finishTree, type Settings} from 'remark-rdx/internal/parsing'
import {readBlocks} from './block/document.js'
import {BlockState} from './block/state.js'
import {readPhrasing} from './inline/index.js'

/** Blocks first, then their text, and then what remark-rdx does to every tree. */
export function parse(document: string, settings: Settings): Root {
  // As in micromark, offsets do not count a byte order mark.
  const text = document[0] === '\uFEFF' ? document.slice(1) : document
  const context = new Context(text, settings)
  const state = new BlockState(context)

  readBlocks(state)
  for (const phrasing of state.phrasing) readPhrasing(state, phrasing)
  state.root.position = context.source.range(0, text.length)
  finishTree(context, state.root)
  return state.root
}
