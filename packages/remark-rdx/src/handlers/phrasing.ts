// remark-stringify writes a space for any line ending that is near punctuation which might start a
// block. These keep the line ending unless a block really would start, so that a tree comes back.

import type {Html, InlineCode, Parents, Text} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import {defaultHandlers, type Handle, type Info, type State} from 'mdast-util-to-markdown'
import {findHtmlBlockKind} from '../grammar/html-block.js'
import {findTagLine} from '../grammar/lookahead.js'

const codeWithPipesEscaped = gfmTableToMarkdown().handlers?.inlineCode as Handle

export function inlineCode(
  node: InlineCode,
  parent: Parents | undefined,
  state: State,
  info: Info
): string {
  const value = keepInParagraph(node.value, state)
  const code = codeWithPipesEscaped({...node, value}, parent, {...state, unsafe: []}, info)
  return node.lang ? `${code}{${node.lang}}` : code
}

export function text(node: Text, parent: Parents | undefined, state: State, info: Info): string {
  const written = defaultHandlers.text(node, parent, state, info)
  const next = parent?.children[(state.indexStack.at(-1) ?? 0) + 1]
  const beforeBlockHtml =
    next?.type === 'html' && /[\r\n]$/.test(written) && startsBlock(next.value)
  // Indented this far, HTML goes on with the paragraph, except in a component.
  return beforeBlockHtml && !inComponent(state) ? `${written}    ` : written
}

export function html({value}: Html, _: unknown, state: State): string {
  // micromark takes up to three spaces from each later line of inline HTML.
  const losesIndent = state.stack.includes('phrasing') && !inComponent(state)
  return losesIndent ? value.replace(/[\r\n](?=[ \t])/g, '$&   ') : value
}

/** Joins to the line above each line of a code span or a formula that would end its paragraph. */
export function keepInParagraph(value: string, state: State): string {
  return value.replace(
    /(?:\r\n?|\n)(?=([ \t]*)([^\r\n]*))/g,
    (lineEnding, indent: string, line: string, index: number) => {
      const isLast = index + lineEnding.length + indent.length + line.length === value.length
      const isIndented = /\t| {4}/.test(indent) && !inComponent(state) && !isTagLine(line)
      // The last line goes on after the value, with at least the closing delimiter.
      return isIndented || !startsBlock(isLast ? `${line}\`` : line) ? lineEnding : ' '
    }
  )
}

const blockStart =
  /^(?:$|>|#{1,6}(?:\s|$)|```[^`]*$|~~~|(?:[-+*:]|\d+[.)])\s|[-=*_|:\s]+$|\$\$+\s*(?:$|\{#)|\[\^.+\]:|<[!?]|<(?:pre|script|style|textarea)\b)/

function startsBlock(line: string): boolean {
  return blockStart.test(line) || findHtmlBlockKind(line, 0) === 6 || isTagLine(line)
}

function isTagLine(text: string): boolean {
  return findTagLine({text, verbatim: new Set(), quoteDepth: 0}, 0) !== undefined
}

function inComponent(state: State): boolean {
  return state.stack.includes('rdxFlowComponent')
}
