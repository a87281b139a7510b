import {asciiAlphanumeric} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import type {Outcome, Scanner} from './scanner.js'

/**
 * How many `<` may stand in braces, outside strings. JSON has none, and some pasted JSX has a few.
 * Without a bound, each of many unclosed braces would be scanned to the end of the page.
 */
const maxAngleBrackets = 32

/**
 * Finds the `}` that matches a `{`. It knows the strings of JavaScript as well as those of JSON, so
 * that an expression pasted from MDX is one error.
 */
export function createBraceScanner(): Scanner {
  let depth = 0
  let angleBrackets = 0
  let previous = 0
  let quote = 0

  return outside

  function outside(code: number): Scanner | Outcome {
    // After a letter, `'` is an apostrophe in the text of JSX.
    const opensString =
      code === codes.quotationMark ||
      code === codes.graveAccent ||
      (code === codes.apostrophe && !asciiAlphanumeric(previous))
    previous = code

    if (opensString) {
      quote = code
      return inString
    }
    if (code === codes.leftCurlyBrace) depth++
    if (code === codes.rightCurlyBrace && --depth === 0) return 'ended'
    if (code === codes.lessThan && ++angleBrackets > maxAngleBrackets) return 'unfinished'
    return outside
  }

  function inString(code: number): Scanner {
    if (code === codes.backslash) return () => inString
    return code === quote || (code === codes.lf && quote !== codes.graveAccent) ? outside : inString
  }
}
