// This stands in for micromark's `htmlFlow`. What starts with a capital is never HTML, and blocks
// of kinds 6 and 7 end before a line of component tags. The other kinds are micromark's.

import {blankLine, htmlFlow as commonmarkHtml} from 'micromark-core-commonmark'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {findHtmlBlockKind, startsRawHtmlBlock} from '../grammar/html-block.js'
import {createHtmlTextFinder} from '../grammar/html-text.js'
import {startsLikeTag} from '../grammar/lookahead.js'
import {BlockState} from './block-state.js'
import {atEndOfLine, consumeLineEnding} from './factory-lines.js'
import {expectTagLine} from './tag-flow.js'

export const htmlFlow: Construct = {...commonmarkHtml, name: 'rdxHtmlFlow', tokenize: tokenizeHtml}

function tokenizeHtml(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const {source} = BlockState.of(self.parser)
  const {offset} = self.now()
  if (startsLikeTag(source, offset)) return nok

  if (startsRawHtmlBlock(source, offset))
    return commonmarkHtml.tokenize.call(self, effects, ok, nok)
  const kind = findHtmlBlockKind(source, offset)
  if (!kind) return nok
  if (self.interrupt) return kind === 6 ? ok : nok

  const finder = createHtmlTextFinder()
  const continuation: Construct = {partial: true, tokenize: tokenizeContinuation}
  return start

  function start(code: Code): State | undefined {
    effects.enter(types.htmlFlow)
    return lineStart(code)
  }

  function lineStart(code: Code): State | undefined {
    effects.enter(types.htmlFlowData)
    return inside(code)
  }

  function inside(code: Code): State | undefined {
    if (!atEndOfLine(code)) {
      effects.consume(code)
      return inside
    }
    // Only whether the line ends inside a comment, a `pre` or an HTML tag matters here.
    const text = self.sliceSerialize(effects.exit(types.htmlFlowData))
    for (let index = finder.find(text, 0); index !== -1; ) index = finder.find(text, index + 1)

    return code === codes.eof ? end(code) : effects.check(continuation, beforeNextLine, end)(code)
  }

  function beforeNextLine(code: Code): State {
    consumeLineEnding(effects, code)
    return lineStart
  }

  function end(code: Code): State | undefined {
    effects.exit(types.htmlFlow)
    return ok(code)
  }

  function tokenizeContinuation(effects: Effects, ok: State, nok: State): State {
    return (code) => {
      consumeLineEnding(effects, code)
      return effects.check(blankLine, nok, notBlank)
    }

    function notBlank(code: Code): State | undefined {
      const ends = self.parser.lazy[self.now().line] || (finder.isInText() && expectTagLine(self))
      return ends ? nok(code) : ok(code)
    }
  }
}
