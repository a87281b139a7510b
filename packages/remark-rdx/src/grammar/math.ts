//     inline ::= '$' text '$' | '$$' text '$$'
//
// Dollars are money more often than math. So the first closing dollar decides: if what it ends
// does not look like a formula, the opener was text, and no later dollar is tried.

import {asciiDigit} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import {endOfText, isSpace, type Outcome, type Scanner} from './scanner.js'

/** Scans from the first dollar to the last. What follows must pass `canFollowMath`. */
export function createMathScanner(): Scanner {
  let double = false
  let previous: number = codes.space
  let hasContent = false

  return () => afterOpener

  function afterOpener(code: number): Scanner | Outcome {
    if (code === codes.dollarSign && !double) {
      double = true
      return afterOpener
    }
    if (code === codes.dollarSign || (isSpace(code) && !double)) return 'text'
    return code === codes.leftCurlyBrace ? afterFirstBrace : inside(code)
  }

  /**
   *     ${$price}
   *       ^
   */
  function afterFirstBrace(code: number): Scanner | Outcome {
    hasContent = true
    previous = codes.leftCurlyBrace
    return code === codes.dollarSign ? 'text' : inside(code)
  }

  function inside(code: number): Scanner | Outcome {
    if (code === endOfText || code === codes.graveAccent) return 'text'
    // `{$` starts a variable, so that dollar closes nothing.
    if (code === codes.dollarSign && previous !== codes.leftCurlyBrace) {
      if (double) return afterFirstCloser
      return isSpace(previous) ? 'text' : 'ended'
    }
    hasContent ||= !isSpace(code)
    previous = code
    return code === codes.backslash ? escaped : inside
  }

  function escaped(code: number): Scanner | Outcome {
    return code === codes.dollarSign || code === codes.backslash ? inside : inside(code)
  }

  /**
   *     $$x$$
   *         ^
   */
  function afterFirstCloser(code: number): Scanner | Outcome {
    previous = codes.dollarSign
    if (code === codes.dollarSign) return hasContent ? 'ended' : 'text'
    return inside(code)
  }
}

/** Whether the two characters after a single closing dollar leave it one: not `$5`, not `${$a}`. */
export function canFollowMath(first: number | null, second: number | null): boolean {
  return !asciiDigit(first) && !(first === codes.leftCurlyBrace && second === codes.dollarSign)
}

/** The formula in `$x$` or `$$x$$`. */
export function readMath(text: string): string {
  return text.startsWith('$$') ? text.slice(2, -2).trim() : text.slice(1, -1)
}
