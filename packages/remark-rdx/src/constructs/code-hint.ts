//     hint ::= codeSpan '{' letter *(letter | digit | '_' | '-') '}'

import {asciiAlpha, asciiAlphanumeric} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'

export const codeHint: Construct = {name: 'rdxCodeHint', tokenize: tokenizeCodeHint}

function tokenizeCodeHint(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  return this.events.at(-1)?.[1].type === types.codeText ? start : nok

  /**
   *     `SELECT 1`{sql}
   *               ^
   */
  function start(code: Code): State {
    effects.enter('rdxCodeHint')
    effects.consume(code)
    return (next) => (asciiAlpha(next) ? inName(next) : nok(next))
  }

  /**
   *     `SELECT 1`{sql}
   *                ^^^^
   */
  function inName(code: Code): State | undefined {
    if (code === codes.rightCurlyBrace) {
      effects.consume(code)
      effects.exit('rdxCodeHint')
      return ok
    }
    if (!asciiAlphanumeric(code) && code !== codes.underscore && code !== codes.dash)
      return nok(code)
    effects.consume(code)
    return inName
  }
}
