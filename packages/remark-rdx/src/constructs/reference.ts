//     variable ::= '{$' path '}'
//     crossRef ::= '{@' target '}'
//
// Whatever starts like one becomes a token, so that a fault is reported and not left as text. The
// token runs to the `}` on its line, or else to the end of the word.

import {markdownSpace} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {atEndOfLine} from './factory-lines.js'

export const reference: Construct = {name: 'rdxReference', tokenize: tokenizeReference}

const toBrace: Construct = {partial: true, tokenize: tokenizeToBrace}

/** The line that each text was last searched to the end of, so that none is searched twice. */
const lineWithoutBrace = new WeakMap<TokenizeContext, number>()

function tokenizeReference(effects: Effects, ok: State, nok: State): State {
  return start

  function start(code: Code): State {
    effects.enter('rdxReference')
    effects.consume(code)
    return afterBrace
  }

  /**
   *     Hello {$user.name}
   *            ^
   */
  function afterBrace(code: Code): State | undefined {
    // Braces are common in prose, so anything else stays text.
    if (code !== codes.dollarSign && code !== codes.atSign) return nok(code)
    effects.consume(code)
    return effects.attempt(toBrace, end, inWord)
  }

  /**
   *     Hello {$user and
   *             ^^^^^
   */
  function inWord(code: Code): State | undefined {
    if (atEndOfLine(code) || markdownSpace(code)) return end(code)
    effects.consume(code)
    return inWord
  }

  function end(code: Code): State | undefined {
    effects.exit('rdxReference')
    return ok(code)
  }
}

function tokenizeToBrace(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const {line} = self.now()
  return lineWithoutBrace.get(self) === line ? nok : inside

  /**
   *     Hello {$user.name}
   *             ^^^^^^^^^^
   */
  function inside(code: Code): State | undefined {
    if (atEndOfLine(code)) {
      lineWithoutBrace.set(self, line)
      return nok(code)
    }
    effects.consume(code)
    return code === codes.rightCurlyBrace ? ok : inside
  }
}
