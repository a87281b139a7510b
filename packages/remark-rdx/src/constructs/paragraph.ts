// This stands in for micromark's `content`, and gives the same tokens. It differs in three ways:
// a line inside a tag always goes on with the paragraph, a line of tags always ends it, and a
// description has no lazy lines.

import {content} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {findInlineTags} from '../grammar/lookahead.js'
import {skipSpaces} from '../grammar/scanner.js'
import {BlockState} from './block-state.js'
import {atEndOfLine, consumeLineEnding, indentation, nextLine} from './factory-lines.js'
import {expectTagLine} from './tag-flow.js'

export const paragraph: Construct = {...content, add: 'after', tokenize: tokenizeParagraph}

/** What the paragraph passes for while it is inside a tag, to keep lists and quotes out. */
const paragraphInTag: Construct = {...paragraph, concrete: true}

const continuation: Construct = {partial: true, tokenize: tokenizeContinuation}

function tokenizeParagraph(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  if (this.interrupt) return nok

  const self = this
  const state = BlockState.of(self.parser)
  let chunk: Token | undefined
  /** The offset of the next line ending that is outside any tag. */
  let lineEnd = 0
  return start

  function start(code: Code): State | undefined {
    effects.enter(types.content)
    return lineStart(code)
  }

  function lineStart(code: Code): State | undefined {
    const now = self.now()
    let contentStart = skipSpaces(state.source, now.offset)
    const {tags, end} = findInlineTags(state.lookahead(now), contentStart)
    state.paragraphLine = contentStart
    lineEnd = end

    for (const tag of tags) {
      const leads = tag.start === contentStart
      state.seeTag(tag, !leads)
      if (leads) contentStart = skipSpaces(state.source, tag.end)
    }
    return chunkStart(code)
  }

  function chunkStart(code: Code): State | undefined {
    const previous = chunk
    chunk = effects.enter(types.chunkContent, {contentType: constants.contentTypeContent, previous})
    if (previous) previous.next = chunk
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (code === codes.eof) return end(code)
    if (!markdownLineEnding(code)) {
      effects.consume(code)
      return inside
    }
    if (self.now().offset >= lineEnd) return effects.check(continuation, beforeNextLine, end)(code)

    self.currentConstruct = paragraphInTag
    return effects.check(nextLine, beforeLineInTag, end)(code)
  }

  function beforeLineInTag(code: Code): State {
    self.currentConstruct = paragraph
    effects.consume(code)
    effects.exit(types.chunkContent)
    return chunkStart
  }

  function beforeNextLine(code: Code): State {
    effects.consume(code)
    effects.exit(types.chunkContent)
    // In a component, not even a code span that runs over the line keeps the indentation.
    return (next) =>
      state.inComponent && markdownSpace(next)
        ? factorySpace(effects, lineStart, types.linePrefix)(next)
        : lineStart(next)
  }

  function end(code: Code): State | undefined {
    self.currentConstruct = paragraph
    state.endParagraph()
    effects.exit(types.chunkContent)
    effects.exit(types.content)
    return ok(code)
  }
}

function tokenizeContinuation(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const self = this
  const {constructs} = self.parser
  return start

  function start(code: Code): State {
    effects.exit(types.chunkContent)
    consumeLineEnding(effects, code)
    return factorySpace(effects, afterIndent, types.linePrefix)
  }

  function afterIndent(code: Code): State | undefined {
    if (atEndOfLine(code)) return nok(code)
    if (BlockState.of(self.parser).descriptionEndLine === self.now().line) return nok(code)
    if (code === codes.lessThan && expectTagLine(self)) return nok(code)

    const indentedCode =
      indentation(self) >= constants.tabSize && !constructs.disable.null?.includes('codeIndented')
    return indentedCode ? ok(code) : effects.interrupt(constructs.flow, nok, ok)(code)
  }
}
