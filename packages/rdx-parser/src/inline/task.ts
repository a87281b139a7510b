import type {ListItem, Parent} from 'mdast'
import {constants} from 'micromark-util-symbol'
import {rangeOf} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'

const box = /\[([ \txX]|\r\n?|\n)\](?=[\r\n]|[ \t]+[^ \t])/y

/** Reads the `[x]` at the start of a list item, if there is one. */
export function checkbox(state: InlineState, item: ListItem): boolean {
  const start = state.plainStart
  box.lastIndex = start
  const mark = box.exec(state.text)?.[1]
  // A tab counts if it is one column wide.
  if (!mark || (mark === '\t' && (state.column(start + 1) + 1) % constants.tabSize)) return false

  item.checked = mark === 'x' || mark === 'X'
  state.skip(start, box.lastIndex)
  return true
}

/** Takes the character after a checkbox out of its paragraph, as mdast-util-gfm does. */
export function trimAfterCheckbox(paragraph: Parent): void {
  const [first] = paragraph.children
  if (first?.type !== 'text') return

  first.value = first.value.slice(1)
  if (first.value === '') {
    paragraph.children.shift()
    return
  }
  const {start} = rangeOf(first)
  start.column++
  start.offset++
  rangeOf(paragraph).start = {...start}
}
