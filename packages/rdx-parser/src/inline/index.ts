import {mayHaveAddress, setChildren} from 'remark-rdx/internal/parsing'
import {isSpace} from '../block/line.js'
import {byCharacter} from '../by-character.js'
import {autolink} from './autolink.js'
import {beforeCitation, citation} from './citation.js'
import {codeSpan} from './code.js'
import {attention, pairDelimiters, strikethrough} from './emphasis.js'
import {characterEscape, characterReference} from './escape.js'
import {footnoteCall} from './footnote.js'
import {html} from './html.js'
import {finishText, hardBreakEscape, lineEnding} from './line-ending.js'
import {closeBracket, openImage, openLink} from './link.js'
import {findAddress, linkAddresses, literalAutolink} from './literal-autolink.js'
import {math} from './math.js'
import {toNodes} from './nodes.js'
import {reference} from './reference.js'
import {type Document, type InlineConstruct, InlineState} from './state.js'
import {tag, tagLike} from './tag.js'
import {checkbox, trimAfterCheckbox} from './task.js'
import type {Phrasing} from './types.js'

/** What each character can start, in the order in which it is tried. */
const constructsAt = byCharacter<InlineConstruct[]>({
  '\n\r': [lineEnding],
  '!': [beforeCitation, openImage],
  $: [math],
  '&': [characterReference],
  '*': [attention],
  '<': [tag, autolink, tagLike, html],
  '[': [citation, footnoteCall, openLink],
  '\\': [hardBreakEscape, characterEscape],
  ']': [closeBracket],
  _: [attention],
  '`': [codeSpan],
  '{': [reference],
  '~': [strikethrough]
})
const plain = /[^\n\r!$&*<[\\\]_`{~]*/y

/** Gives a paragraph, a heading or a table cell its children. */
export function readPhrasing(document: Document, phrasing: Phrasing): void {
  const {node, content, start, item} = phrasing
  const text = content.toString()
  const hasAddress = mayHaveAddress(text)

  if (!hasAddress && start === 0 && isPlain(text)) {
    const position = document.context.source.range(
      content.startOffset(0),
      content.endOffset(text.length)
    )
    node.children = [{type: 'text', value: text, position}]
    return
  }

  const state = new InlineState(document, phrasing, text)
  const isTask = item !== undefined && checkbox(state, item)

  readPieces(state, hasAddress)
  setChildren(node, toNodes(state, pairDelimiters(state, state.pieces, state.firstMarker)))
  if (isTask) trimAfterCheckbox(node)
  if (hasAddress || state.hasEscapes) linkAddresses(document.context, node)
}

/** Nothing in it is syntax, as in most headings and table cells. */
function isPlain(text: string): boolean {
  plain.lastIndex = 0
  plain.test(text)
  return plain.lastIndex === text.length && !isSpace(text.charCodeAt(text.length - 1))
}

function readPieces(state: InlineState, hasAddress: boolean): void {
  const {text} = state
  let index = state.plainStart
  let special = -1
  let address = hasAddress ? -1 : text.length

  while (true) {
    if (special < index) special = state.match(plain, index) ?? text.length
    if (address < index) address = findAddress(text, index)
    index = Math.min(special, address)
    if (index >= text.length) break

    let end = index === address ? literalAutolink(state, index) : undefined
    if (index === special) {
      for (const construct of constructsAt(text.charCodeAt(index)) as InlineConstruct[]) {
        end ??= construct(state, index)
        if (end !== undefined) break
      }
    }
    index = end ?? index + 1
  }
  finishText(state)
}
