// This stands in for micromark's `content`, and gives the same tokens. It differs in three ways:
// a line inside a tag always goes on with the paragraph, a line of tags always ends it, and a
// description has no lazy lines.

import {content} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding, markdownSpace} from 'micromark-util-character'
import {codes, constants, types} from 'micromark-util-symbol'
import type {
  Code,
  Construct,
  Effects,
  Event,
  State,
  Token,
  TokenizeContext
} from 'micromark-util-types'
import {findLineEnd} from '../grammar/scanner.js'
import {BlockState, lineStartOf} from './block-state.js'
import {atEndOfLine, consumeLineEnding, indentation} from './factory-lines.js'
import {expectTagLine} from './tag-flow.js'

export const paragraph: Construct = {
  ...content,
  add: 'after',
  resolve: resolveParagraph,
  tokenize: tokenizeParagraph
}

/** What the paragraph passes for while it is inside a tag, to keep lists and quotes out. */
const paragraphInTag: Construct = {...paragraph, concrete: true}

const continuation: Construct = {partial: true, tokenize: tokenizeContinuation}

/**
 * Under an empty list item, micromark takes a lazy paragraph for the item's first, and drops a `[x]`
 * at its start as the checkbox. A token before the paragraph keeps it from that.
 */
function resolveParagraph(events: Event[], context: TokenizeContext): Event[] {
  const {start} = (events[0] as Event)[1]
  const resolved = content.resolve?.(events, context) ?? events
  if (!context.parser.lazy[start.line]) return resolved

  const token: Token = {type: 'rdxLazy', start, end: start}
  return [['enter', token, context], ['exit', token, context], ...resolved]
}

function tokenizeParagraph(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  if (this.interrupt) return nok

  const self = this
  const state = BlockState.of(self.parser)
  let chunk: Token | undefined
  /** The offset of the next line ending that is outside any tag. */
  let lineEnd = 0
  /** The lines up to this offset are known to go on with that tag. */
  let checked = 0
  const lineInTag: Construct = {partial: true, tokenize: tokenizeLineInTag}
  return start

  function start(code: Code): State | undefined {
    state.paragraph = effects.enter(types.content)
    return lineStart(code)
  }

  function lineStart(code: Code): State | undefined {
    const now = self.now()
    const ending = findLineEnd(state.source, now.offset)
    lineEnd = state.seeParagraphLine(lineStartOf(now), now.offset, ending)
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
    if (self.now().offset < checked) return beforeLineInTag(code)

    self.currentConstruct = paragraphInTag
    return effects.check(lineInTag, beforeLineInTag, end)(code)
  }

  /** Whether more of the tag follows, perhaps after blank lines. A paragraph ends in none. */
  function tokenizeLineInTag(effects: Effects, ok: State, nok: State): State {
    return atLineEnding

    function atLineEnding(code: Code): State | undefined {
      if (self.now().offset >= lineEnd) return nok(code)
      consumeLineEnding(effects, code)
      return factorySpace(effects, afterIndent, types.linePrefix)
    }

    function afterIndent(code: Code): State | undefined {
      if (code === codes.eof) return nok(code)
      if (markdownLineEnding(code)) return atLineEnding(code)
      checked = self.now().offset
      return ok(code)
    }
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
    state.paragraph = undefined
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
