import type {PhrasingContent} from 'mdast'
import type {Draft} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'
import type {Piece} from './types.js'

/** The nodes for some pieces. Neighbouring text becomes one node. */
export function toNodes(state: InlineState, pieces: Piece[]): Draft[] {
  const nodes: Draft[] = []
  let value = ''
  let start = -1
  let end = -1

  for (const piece of pieces) {
    if (piece.kind === 'text' || piece.kind === 'delimiter') {
      if (start === -1) start = piece.start
      value += piece.kind === 'text' ? piece.value : state.text.slice(piece.start, piece.end)
      end = piece.end
      continue
    }

    if (start !== -1) nodes.push({type: 'text', value, position: state.range(start, end)})
    value = ''
    start = -1

    const position = state.range(piece.start, piece.end)
    nodes.push(
      piece.kind === 'leaf'
        ? piece.create(position)
        : piece.create(toNodes(state, piece.pieces) as PhrasingContent[], position)
    )
  }
  if (start !== -1) nodes.push({type: 'text', value, position: state.range(start, end)})
  return nodes
}

/** The plain text of some pieces, for the description of an image. */
export function toText(state: InlineState, pieces: Piece[]): string {
  let text = ''
  for (const piece of pieces) {
    if (piece.kind === 'group') text += toText(state, piece.pieces)
    else text += piece.kind === 'delimiter' ? state.text.slice(piece.start, piece.end) : piece.value
  }
  return text
}
