import {byCharacter} from '../by-character.js'
import {atxHeading} from './atx-heading.js'
import {codeFence, mathFence} from './fence.js'
import {html} from './html.js'
import {tagLine} from './tag-line.js'
import {thematicBreak} from './thematic-break.js'
import type {LeafConstruct} from './types.js'

/** The leaves that a line's first character announces. */
export const leavesAt = byCharacter<LeafConstruct[]>({
  '#': [atxHeading],
  $: [mathFence],
  '*-_': [thematicBreak],
  '<': [tagLine, html],
  '`~': [codeFence]
})
