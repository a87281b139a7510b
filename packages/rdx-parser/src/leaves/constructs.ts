import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {byCharacter} from '../by-character.js'
import {atxHeading} from './atx-heading.js'
import {codeFence, mathFence} from './fence.js'
import {html} from './html.js'
import {tagLine} from './tag-line.js'
import {thematicBreak} from './thematic-break.js'
import type {LeafConstruct} from './types.js'

/** The leaves that a line's first character announces. */
const leavesAt = byCharacter<LeafConstruct[]>({
  '#': [atxHeading],
  $: [mathFence],
  '*-_': [thematicBreak],
  '<': [tagLine, html],
  '`~': [codeFence]
})

const none: LeafConstruct[] = []

/** Whether one of those starts on a line. */
export function startsConstruct(state: BlockState, line: Line, inParagraph: boolean): boolean {
  for (const leaf of leavesAt(line.first) ?? none) {
    if (leaf.starts(state, line, inParagraph)) return true
  }
  return false
}

/** Opens the one that starts on a line, and gives whether there is one. */
export function openConstruct(state: BlockState, line: Line): boolean {
  for (const leaf of leavesAt(line.first) ?? none) if (leaf.open(state, line)) return true
  return false
}
