// CommonMark's seven kinds of HTML block. What starts with a capital is never one, and the last two
// kinds end before a line of tags.

import {
  createHtmlTextFinder,
  findHtmlBlockKind,
  startsLikeTag,
  startsRawHtmlBlock
} from 'remark-rdx/internal/parsing'
import {Content} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {expectTagLine} from './tag-line.js'
import type {LeafConstruct} from './types.js'

export const html: LeafConstruct = {
  starts(_, {text, contentStart}, inParagraph) {
    const kind = findHtmlBlockKind(text, contentStart)
    return kind ? kind === 6 || !inParagraph : startsRaw(text, contentStart)
  },
  open(state, line) {
    const {text, contentStart} = line
    if (startsRaw(text, contentStart)) openRaw(state, line)
    else if (findHtmlBlockKind(text, contentStart)) openBasic(state, line)
    else return false
    return true
  }
}

function startsRaw(text: string, index: number): boolean {
  return startsRawHtmlBlock(text, index) && !startsLikeTag(text, index)
}

/** Kinds 1 to 5, which run to the line with their own closing mark. */
function openRaw(state: BlockState, first: Line): void {
  const {text, contentStart} = first
  const content = new Content(text)
  const closing = closingOf(text.slice(contentStart, contentStart + 3))
  let last = first

  state.leaf = {openTo: 'closed', take: (line) => !line.lazy && add(line, line.offset), close}
  add(first, contentStart + 1)

  function add(line: Line, from: number): true {
    last = line
    content.addLine(line)
    if (closing.test(text.slice(from, line.end))) state.closeLeaf(false)
    return true
  }

  function close(cutOff: boolean): void {
    if (cutOff) {
      content.addLineEnding()
      state.gap.clear()
    }
    const position = state.range(first.offset, cutOff ? last.next : last.end)
    state.add({type: 'html', value: content.toString(), position})
  }
}

function closingOf(opening: string): RegExp {
  if (opening === '<!-') return /-->/
  // micromark reads the brackets two by two.
  if (opening === '<![') return /(?<!\])(?:\]\])+>/
  if (opening[1] === '!') return />/
  return opening[1] === '?' ? /\?>/ : /<\/(?:pre|script|style|textarea)>/i
}

/** Kinds 6 and 7, which run to a blank line. */
function openBasic(state: BlockState, first: Line): void {
  const {text} = first
  const content = new Content(text)
  const finder = createHtmlTextFinder()
  /** The lines that the finder has not had. It is needed only above a tag. */
  const unread = [first]
  let end = first.end

  content.addLine(first)
  state.leaf = {openTo: 'closed', take, close}

  function take(line: Line): boolean {
    if (line.lazy || line.isBlank) return false
    if (startsLikeTag(text, line.contentStart) && isInText() && expectTagLine(state, line)) {
      return false
    }
    content.addLine(line)
    unread.push(line)
    end = line.end
    return true
  }

  function isInText(): boolean {
    for (const line of unread.splice(0)) {
      const value = text.slice(line.offset, line.end)
      for (let index = finder.find(value, 0); index !== -1; ) index = finder.find(value, index + 1)
    }
    return finder.isInText()
  }

  function close(): void {
    state.add({type: 'html', value: content.toString(), position: state.range(first.offset, end)})
  }
}
