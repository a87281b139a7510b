//     tagLine ::= tag *([space] tag) [space] lineEnding

import {findTagLine, readTagToken, startsLikeTag, type TagSpan} from 'remark-rdx/internal/parsing'
import {Content} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {fromItsStart} from '../inline/tag.js'
import type {LeafConstruct} from './types.js'

export const tagLine: LeafConstruct = {
  starts: expectTagLine,
  open(state, line) {
    const tags = findTags(state, line)
    if (!tags) return false
    state.blocks.seeTagLine()
    openTags(state, line, tags)
    return true
  }
}

/** Whether a line of tags starts here. If so, its indentation will not be read as code. */
export function expectTagLine(state: BlockState, line: Line): boolean {
  if (!findTags(state, line)) return false
  state.blocks.seeTagLine()
  return true
}

function findTags({blocks}: BlockState, {text, start, contentStart}: Line): TagSpan[] | undefined {
  if (!startsLikeTag(text, contentStart)) return
  return findTagLine(blocks.lookahead(start, contentStart), contentStart)
}

/** The tags' ends are known. What is left to do is to take the containers' markers out of them. */
function openTags(state: BlockState, first: Line, tags: TagSpan[]): void {
  const {text} = first
  let index = 0
  let content: Content | undefined
  let end = 0

  state.leaf = {openTo: 'closed', take, close}
  take(first)

  function take(line: Line): true {
    for (let tag = tags[index]; tag; tag = tags[++index]) {
      end = Math.max(line.offset, Math.min(tag.end, line.end))
      if (content) content.addLine(line, end)
      else {
        state.blocks.seeTag(tag, false)
        content = Content.of(text, tag.start, end, line)
      }
      if (tag.end > line.end) return true
      close()
    }
    state.leaf = undefined
    return true
  }

  /** Also for a tag whose list item has ended, which will be reported as unfinished. */
  function close(): void {
    const tag = tags[index] as TagSpan
    const isAsScanned = tag.outcome === 'ended' && tag.end === end && content?.isWhole
    const span = isAsScanned ? fromItsStart(tag) : undefined
    const range = state.range(tag.start, end)
    state.add(readTagToken(state.context, String(content), range, false, span))
    content = undefined
  }
}
