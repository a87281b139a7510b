// Code between backticks or tildes, and math between dollars.

import {
  type Draft,
  displayMath,
  opensDisplayMath,
  type Range,
  skipSpaces
} from 'remark-rdx/internal/parsing'
import {Content, withoutFinalEnding, withoutFirstEnding} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {decode} from '../link/decode.js'
import type {LeafConstruct} from './types.js'

const info = /[ \t]*([^ \t\r\n]*)[ \t]*([^\r\n]*)/y

export const codeFence: LeafConstruct = {
  starts: (_, line) => openingSize(line, 3) > 0,
  open(state, line) {
    const size = openingSize(line, 3)
    if (size === 0) return false

    info.lastIndex = line.contentStart + size
    const [, lang, meta] = info.exec(line.text) ?? []
    openFence(state, line, size, (value, position) => ({
      type: 'code',
      lang: lang ? decode(lang) : null,
      meta: meta ? decode(meta) : null,
      value,
      position
    }))
    return true
  }
}

export const mathFence: LeafConstruct = {
  starts: (_, line) => mathSize(line) > 0,
  open(state, line) {
    const size = mathSize(line)
    if (size === 0) return false

    const meta = line.text.slice(skipSpaces(line.text, line.contentStart + size), line.end)
    openFence(state, line, size, (value, position) => ({
      ...displayMath(value, position),
      meta: meta ? decode(meta) : null
    }))
    return true
  }
}

function mathSize(line: Line): number {
  return opensDisplayMath(line.text, line.contentStart) ? openingSize(line, 2) : 0
}

/** The size of an opening fence, or 0. Only a tilde may come again after it. */
function openingSize(line: Line, least: number): number {
  const {text, contentStart} = line
  const size = runSize(line)
  const marker = text.charAt(contentStart)
  const comesAgain = marker !== '~' && text.slice(contentStart + size, line.end).includes(marker)
  return size < least || comesAgain ? 0 : size
}

function runSize({text, contentStart, first}: Line): number {
  let index = contentStart
  while (text.charCodeAt(index) === first) index++
  return index - contentStart
}

function openFence(
  state: BlockState,
  opening: Line,
  size: number,
  create: (value: string, position: Range) => Draft
): void {
  const {indent, first: marker} = opening
  const content = Content.of(opening.text, opening.end, opening.end, opening)
  let last = opening
  let isClosed = false

  state.leaf = {openTo: 'closed', take, close}

  function take(line: Line): boolean {
    if (line.lazy) return false
    last = line
    isClosed = isClosing(line)

    if (isClosed) state.closeLeaf(false)
    else {
      line.skip(indent)
      content.addLine(line)
    }
    return true
  }

  function isClosing(line: Line): boolean {
    if (line.first !== marker || line.indent > state.maxIndent) return false
    const run = runSize(line)
    return run >= size && skipSpaces(line.text, line.contentStart + run) === line.end
  }

  function close(cutOff: boolean): void {
    if (isClosed || cutOff) content.addLineEnding()
    if (cutOff) state.gap.clear()
    const value = withoutFinalEnding(withoutFirstEnding(content.toString()))
    state.add(create(value, state.range(opening.contentStart, cutOff ? last.next : last.end)))
  }
}
