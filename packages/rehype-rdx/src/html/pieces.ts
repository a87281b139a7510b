import type {ElementContent, RootContent} from 'hast'
import type {Raw} from 'mdast-util-to-hast'
import type {Position} from 'unist'

/** Unparsed HTML, or a node that stands between such. */
export type Piece = {raw: Raw; node?: never} | {node: ElementContent; raw?: never}

/**
 * Sorts siblings into HTML and the rest, and mends the line endings between them.
 *
 * remark-rehype puts one between all blocks, even the parts of `<b>v{$version}.</b>`, and none
 * between the children of a component.
 */
export function toPieces(
  children: readonly RootContent[],
  asRaw: (node: RootContent) => Raw | undefined
): Piece[] {
  const pieces: Piece[] = []

  for (const child of children) {
    const raw = asRaw(child)
    const piece: Piece = raw ? {raw} : {node: child as ElementContent}
    const previous = pieces.at(-1)

    if (isLineEnding(previous) && touches(pieces.at(-2), piece)) pieces.pop()
    else if (previous && needsLineEnding(previous, piece)) {
      pieces.push({node: {type: 'text', value: '\n'}})
    }
    pieces.push(piece)
  }
  return pieces
}

function isLineEnding(piece: Piece | undefined): boolean {
  return piece?.node?.type === 'text' && piece.node.value === '\n'
}

function touches(before: Piece | undefined, after: Piece): boolean {
  const end = before && placeOf(before)?.end.offset
  return end !== undefined && end === placeOf(after)?.start.offset
}

function needsLineEnding(before: Piece, after: Piece): boolean {
  if (!before.raw && !after.raw) return false
  if (before.node?.type === 'text' || after.node?.type === 'text') return false
  const end = placeOf(before)?.end.line
  const start = placeOf(after)?.start.line
  return end !== undefined && start !== undefined && end < start
}

function placeOf(piece: Piece): Position | undefined {
  return (piece.raw ?? piece.node).position
}
