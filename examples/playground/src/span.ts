import type {Point, Position} from 'unist'

/** A part of an editor's text, in UTF-16 units, which both CodeMirror and unist count. */
export interface Span {
  from: number
  to: number
}

/** Where a node or a message is in `source`. What has no place is at the start. */
export function spanOf(place: Point | Position | undefined, source: string): Span {
  const {start, end} = place && 'start' in place ? place : {start: place, end: place}
  // The parser counts from after a byte order mark.
  const shift = source.startsWith('\uFEFF') ? 1 : 0
  const from = start?.offset ?? 0
  return {from: from + shift, to: (end?.offset ?? from) + shift}
}
