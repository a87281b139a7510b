import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {canFollowMath, createMathScanner} from '../grammar/math.js'
import {atEndOfLine, factoryScanner} from './factory-lines.js'

export const mathText: Construct = {name: 'rdxMathText', tokenize: tokenizeMathText}

const afterMath: Construct = {partial: true, tokenize: tokenizeAfterMath}

function tokenizeMathText(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  // What is left of an escaped variable: `\{$a}`.
  if (this.previous === codes.leftCurlyBrace) return nok

  const after: State = (code) => {
    const double = this.sliceSerialize(effects.exit('rdxMathText')).startsWith('$$')
    return double || atEndOfLine(code) ? ok(code) : effects.check(afterMath, ok, nok)(code)
  }

  return (code) => {
    effects.enter('rdxMathText')
    return factoryScanner(effects, after, nok, createMathScanner())(code)
  }
}

/**
 *     $3-$5
 *         ^
 */
function tokenizeAfterMath(effects: Effects, ok: State, nok: State): State {
  return (first: Code) => {
    effects.enter('rdxValue')
    effects.consume(first)
    effects.exit('rdxValue')
    return (second) => (canFollowMath(first, second) ? ok(second) : nok(second))
  }
}
