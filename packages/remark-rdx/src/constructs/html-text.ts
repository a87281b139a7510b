import {types} from 'micromark-util-symbol'
import type {Construct, Effects, Token} from 'micromark-util-types'

/**
 * Mends micromark's inline HTML for a blank line, which a paragraph has only inside a tag. It would
 * make an empty token of that line, and throw.
 */
export function overBlankLines(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      /** Data has been entered, but has no character yet. */
      let isWaiting = false

      const lateEffects: Effects = {
        ...effects,
        enter(type) {
          isWaiting = type === types.htmlTextData
          return isWaiting ? ({type} as Token) : effects.enter(type)
        },
        consume(code) {
          if (isWaiting) effects.enter(types.htmlTextData)
          isWaiting = false
          effects.consume(code)
        },
        exit: (type) => (isWaiting ? ({type} as Token) : effects.exit(type))
      }
      return construct.tokenize.call(this, lateEffects, ok, nok)
    }
  }
}
