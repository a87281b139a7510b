import type {Heading} from 'mdast'
import {skipSpaces} from 'remark-rdx/internal/parsing'
import {Content} from '../block/content.js'
import {isSpace, trimEnd} from '../block/line.js'
import type {LeafConstruct} from './types.js'

const opening = /#{1,6}(?![^ \t\r\n])/y

export const atxHeading: LeafConstruct = {
  starts: (_, line) => line.match(opening) !== null,
  open(state, line) {
    const depth = line.match(opening)?.[0].length as Heading['depth'] | undefined
    if (!depth) return false

    const {text, contentStart} = line
    const position = state.range(contentStart, line.end)
    const node: Heading = {type: 'heading', depth, children: [], position}
    const start = skipSpaces(text, contentStart + depth)
    const end = findTextEnd(text, start, line.end)

    state.add(node)
    if (end > start) state.phrasing.push({node, content: Content.of(text, start, end), start: 0})
    return true
  }
}

/** Leaves out a closing run of `#`, if white space stands before it. */
function findTextEnd(text: string, start: number, lineEnd: number): number {
  const end = trimEnd(text, start, lineEnd)
  let index = end
  while (index > start && text[index - 1] === '#') index--
  return isSpace(text.charCodeAt(index - 1)) ? trimEnd(text, start, index) : end
}
