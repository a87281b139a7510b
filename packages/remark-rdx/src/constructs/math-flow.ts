//     display ::= dollars [label] lineEnding *line dollars
//
// It gives the tokens of remark-math. That package's own construct cannot be imported without KaTeX.

import {factorySpace} from 'micromark-factory-space'
import {codes, constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {opensDisplayMath} from '../grammar/display-math.js'
import {BlockState} from './block-state.js'
import {atEndOfLine, consumeLineEnding, indentation} from './factory-lines.js'

export const mathFlow: Construct = {name: 'rdxMathFlow', concrete: true, tokenize: tokenizeMathFlow}

const ownLine: Construct = {partial: true, tokenize: tokenizeOwnLine}

function tokenizeMathFlow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const state = BlockState.of(self.parser)
  if (!opensDisplayMath(state.source, self.now().offset)) return nok

  const indent = indentation(self)
  const closing: Construct = {partial: true, tokenize: tokenizeClosing}
  let size = 0
  return start

  function start(code: Code): State | undefined {
    effects.enter('mathFlow')
    effects.enter('mathFlowFence')
    return dollars(effects, (count) => {
      size = count
      return beforeLabel
    })(code)
  }

  /**
   *     $$ {#eq:a}
   *        ^
   */
  function beforeLabel(code: Code): State | undefined {
    if (atEndOfLine(code)) return afterOpening(code)
    effects.enter('mathFlowFenceMeta')
    effects.enter(types.chunkString, {contentType: constants.contentTypeString})
    return inLabel(code)
  }

  function inLabel(code: Code): State | undefined {
    if (code === codes.dollarSign) return nok(code)
    if (!atEndOfLine(code)) {
      effects.consume(code)
      return inLabel
    }
    effects.exit(types.chunkString)
    effects.exit('mathFlowFenceMeta')
    return afterOpening(code)
  }

  function afterOpening(code: Code): State | undefined {
    effects.exit('mathFlowFence')
    return self.interrupt ? ok(code) : atLineEnd(code)
  }

  function atLineEnd(code: Code): State | undefined {
    if (code === codes.eof) return end(code)
    const content =
      indent > 0 ? factorySpace(effects, inLine, types.linePrefix, indent + 1) : inLine
    return effects.attempt(ownLine, effects.attempt(closing, end, content), end)(code)
  }

  function inLine(code: Code): State | undefined {
    if (atEndOfLine(code)) return atLineEnd(code)
    effects.enter('mathFlowValue')
    return inValue(code)
  }

  function inValue(code: Code): State | undefined {
    if (!atEndOfLine(code)) {
      effects.consume(code)
      return inValue
    }
    effects.exit('mathFlowValue')
    return atLineEnd(code)
  }

  function end(code: Code): State | undefined {
    effects.exit('mathFlow')
    return ok(code)
  }

  function tokenizeClosing(effects: Effects, ok: State, nok: State): State {
    const most = state.hasIndentedCode ? constants.tabSize : undefined
    return factorySpace(effects, fence, types.linePrefix, most)

    function fence(code: Code): State | undefined {
      if (code !== codes.dollarSign) return nok(code)
      effects.enter('mathFlowFence')
      return dollars(effects, (count) => (count < size ? nok : afterFence))(code)
    }

    function afterFence(code: Code): State | undefined {
      if (!atEndOfLine(code)) return nok(code)
      effects.exit('mathFlowFence')
      return ok(code)
    }
  }
}

/** Consumes a run of dollars and the spaces after it. What comes next depends on their count. */
function dollars(effects: Effects, next: (count: number) => State): State {
  let count = 0
  return function inside(code: Code): State | undefined {
    if (code === codes.dollarSign) {
      if (count++ === 0) effects.enter('mathFlowFenceSequence')
      effects.consume(code)
      return inside
    }
    effects.exit('mathFlowFenceSequence')
    return factorySpace(effects, next(count), types.whitespace)(code)
  }
}

/** A line ending, if the next line is not lazy. */
function tokenizeOwnLine(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  return (code) => {
    consumeLineEnding(effects, code)
    return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
  }
}
