import {setChildren} from 'remark-rdx/internal/parsing'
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
import {findAddress, linkAddresses, literalAutolink, mayHaveAddress} from './literal-autolink.js'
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
  const {node, item} = phrasing
  const state = new InlineState(document, phrasing)
  const hasAddress = mayHaveAddress(state.text)
  const isTask = item !== undefined && checkbox(state, item)

  readPieces(state, hasAddress)
  setChildren(node, toNodes(state, pairDelimiters(state, state.pieces, state.firstMarker)))
  if (isTask) trimAfterCheckbox(node)
  if (hasAddress || state.hasEscapes) linkAddresses(document.context, node)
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
