// Where a tag ends.
//
//     tag       ::= '<' name *(space attribute) [space] ['/'] '>' | '</' name [space] '>'
//     attribute ::= name ['=' (string | '{' … '}')]
//
// A faulty tag needs an end too, so the scanner takes more than this grammar: it splits the tag
// into words, and leaves their meaning to `readTag`. It gives up early, at a `<` or at a fault
// beyond a blank line, so that a forgotten quote or `>` cannot take the page with it.

import {asciiAlpha, asciiAlphanumeric} from 'micromark-util-character'
import {codes} from 'micromark-util-symbol'
import {createBraceScanner} from './brace-scanner.js'
import {endOfText, isSpace, type Outcome, type Scanner} from './scanner.js'

/** What a scan found out about a tag. */
export interface TagShape {
  kind: 'open' | 'close' | 'empty'
  name: string
  /** The start and end of each attribute, in characters from the `<`. */
  words: Array<[start: number, end: number]>
  /** It showed a `=` or a `{`, so it is no longer text. */
  committed: boolean
  /** It strayed from the grammar. */
  faulty: boolean
  hasBlankLine: boolean
}

const leftDoubleQuote = 0x20_1c
const rightDoubleQuote = 0x20_1d

export function createTagScanner(): {scanner: Scanner; shape: TagShape} {
  const shape: TagShape = {
    kind: 'open',
    name: '',
    words: [],
    committed: false,
    faulty: false,
    hasBlankLine: false
  }
  let state: Scanner = () => open
  let index = -1
  let lineIsBlank = false
  /** A blank line came outside braces, where only a well-formed tag may have one. */
  let strict = false
  let hasGap = false
  let quote = 0
  let stringHasLines = false
  let braces: Scanner | Outcome

  return {scanner, shape}

  function scanner(code: number): Scanner | Outcome {
    if (code === endOfText) return giveUp()
    index++

    if (code === codes.lf && lineIsBlank) {
      if (!shape.committed) return 'text'
      shape.hasBlankLine = true
      strict ||= state !== inBraces
      if (state === between || state === afterBareName) state = afterBlankLine
    }
    lineIsBlank = code === codes.lf || (lineIsBlank && code === codes.space)

    const next = state(code)
    if (strict && shape.faulty) return giveUp()
    if (typeof next !== 'function') return next
    state = next
    return scanner
  }

  /**
   *     <Note>
   *      ^
   */
  function open(code: number): Scanner | Outcome {
    if (code === codes.slash && shape.kind === 'open') {
      shape.kind = 'close'
      return open
    }
    return code >= codes.uppercaseA && code <= codes.uppercaseZ ? inName(code) : 'text'
  }

  /**
   *     <Note>
   *       ^^^
   */
  function inName(code: number): Scanner | Outcome {
    if (isSpace(code) || code === codes.greaterThan) return between(code)
    if (code === codes.slash) return (next) => (next === codes.greaterThan ? slash(next) : 'text')

    if (code === codes.dash || code === codes.colon || code > codes.del) {
      // `<API-KEY>` is a placeholder in prose. A closer, like a dotted name, is meant as a tag.
      shape.faulty ||= shape.kind !== 'close'
    } else if (!asciiAlphanumeric(code) && code !== codes.underscore && code !== codes.dot) {
      return 'text'
    }
    shape.name += String.fromCharCode(code)
    return inName
  }

  /**
   *     <Note type="tip" open>
   *          ^          ^
   */
  function between(code: number): Scanner | Outcome {
    if (isSpace(code)) return between
    if (code === codes.greaterThan) return end()
    if (code === codes.slash) return slash
    if (code === codes.lessThan) return giveUp()

    shape.words.push([index, index])
    shape.faulty ||= shape.kind === 'close' || !(asciiAlpha(code) || code === codes.underscore)
    return inWord(code)
  }

  /** After a blank line, a `>` starts a quote: the tag's own was forgotten. */
  function afterBlankLine(code: number): Scanner | Outcome {
    hasGap = true
    if (isSpace(code)) return afterBlankLine
    return code === codes.greaterThan ? giveUp() : between(code)
  }

  /**
   *     <Note type="tip">
   *           ^^^^^
   */
  function inWord(code: number): Scanner | Outcome {
    if (isSpace(code) || code === codes.greaterThan || code === codes.slash) {
      // Beyond a blank line, a bare word is more likely prose than an attribute.
      return hasGap ? giveUp() : afterBareName(code)
    }
    if (code === codes.lessThan) return giveUp()
    extendWord()

    if (code === codes.equalsTo) {
      shape.committed = true
      return beforeValue
    }
    if (code === codes.leftCurlyBrace) {
      shape.committed = shape.faulty = true
      return beforeValue(code)
    }
    shape.faulty ||= !asciiAlphanumeric(code) && code !== codes.underscore && code !== codes.dash
    return inWord
  }

  /**
   *     <Note type ="tip">
   *               ^^
   */
  function afterBareName(code: number): Scanner | Outcome {
    if (isSpace(code)) return afterBareName
    return code === codes.equalsTo ? fault(code) : between(code)
  }

  /**
   *     <Note type="tip">
   *                ^
   */
  function beforeValue(code: number): Scanner | Outcome {
    if (code === codes.leftCurlyBrace) {
      braces = createBraceScanner()
      return inBraces(code)
    }
    if (code === codes.quotationMark || code === codes.apostrophe || code === leftDoubleQuote) {
      quote = code === leftDoubleQuote ? rightDoubleQuote : code
      stringHasLines = false
      return inString
    }
    shape.faulty = true
    return isSpace(code) ? beforeValue : inWord(code)
  }

  /**
   *     <Note type="tip">
   *                 ^^^^
   */
  function inString(code: number): Scanner | Outcome {
    if (code === codes.backslash) return () => inString
    stringHasLines ||= code === codes.lf
    const closes = code === quote || (quote === rightDoubleQuote && code === codes.quotationMark)
    if (!closes) return quote === rightDoubleQuote && stringHasLines ? giveUp() : inString
    extendWord()
    return afterValue
  }

  /**
   *     <Note level={2}>
   *                 ^^^
   */
  function inBraces(code: number): Scanner | Outcome {
    if (typeof braces === 'function') braces = braces(code)
    if (typeof braces === 'function') return inBraces
    if (braces !== 'ended') return giveUp()
    stringHasLines = false
    extendWord()
    return afterValue
  }

  /**
   *     <Note type="tip">
   *                     ^
   */
  function afterValue(code: number): Scanner | Outcome {
    if (isSpace(code) || code === codes.greaterThan || code === codes.slash) return between(code)
    // The string was never closed, and ran on to the opening quote of some later one.
    return stringHasLines ? giveUp() : fault(code)
  }

  /**
   *     <Note />
   *            ^
   */
  function slash(code: number): Scanner | Outcome {
    if (code === codes.greaterThan && shape.kind === 'open') {
      shape.kind = 'empty'
      return end()
    }
    const word = shape.words.at(-1)
    if (word?.[1] === index - 1) word[1] = index
    else shape.words.push([index - 1, index])
    return fault(code)
  }

  function fault(code: number): Scanner | Outcome {
    shape.faulty = true
    return inWord(code)
  }

  function extendWord(): void {
    const word = shape.words.at(-1)
    if (word) word[1] = index + 1
  }

  function end(): Outcome {
    // Prose has `>` in it, but hardly `/>`.
    return shape.faulty && !shape.committed && shape.kind !== 'empty' ? 'text' : 'ended'
  }

  function giveUp(): Outcome {
    return shape.committed ? 'unfinished' : 'text'
  }
}
