// At each `]`, micromark reads the whole label again, and GFM walks back to the last `[`.

import {types} from 'micromark-util-symbol'
import type {Construct, Token, TokenizeContext} from 'micromark-util-types'
import {maxImageDepth} from '../../grammar/image-depth.js'
import {perText} from './per-text.js'

const bracketsOf = perText(() => ({
  openImages: 0,
  /** Where the last bracket stands that has met its `]`. */
  lastClosed: -1,
  /** Where the last `]` stands that may end a `![^note]`. */
  footnoteEnd: -1
}))

/** The innermost `[` or `![` that waits for its `]`. */
export function findOpenBracket({_labelStarts: starts}: TokenizeContext): Token | undefined {
  while (starts?.at(-1)?._balanced) starts.pop()
  return starts?.at(-1)
}

/** No definition has a bracket in its label, so a label that has one need not be read. */
export function guardLabelEnd(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const bracket = findOpenBracket(this)
      if (!bracket) return construct.tokenize.call(this, effects, ok, nok)

      const brackets = bracketsOf(this)
      const hasBracket = brackets.lastClosed > bracket.start.offset
      if (!hasBracket) brackets.lastClosed = bracket.start.offset
      if (bracket.type === types.labelImage) {
        brackets.openImages--
        // No footnote has white space in its label, and GFM throws on a line ending there.
        const label = hasBracket ? '' : this.sliceSerialize({start: bracket.end, end: this.now()})
        if (/^\^[^ \t\r\n]+$/.test(label)) brackets.footnoteEnd = this.now().offset
      }

      const context = hasBracket ? {...this, sliceSerialize: () => ''} : this
      return construct.tokenize.call(context, effects, ok, nok)
    }
  }
}

export function guardFootnoteCall(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const mayMatch = !this._labelStarts || bracketsOf(this).footnoteEnd === this.now().offset
      return mayMatch ? construct.tokenize.call(this, effects, ok, nok) : nok
    }
  }
}

/** The `![` that goes past the limit is an error, and the brackets that were open are text. */
export function guardImageStart(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const brackets = bracketsOf(this)

      return construct.tokenize.call(
        this,
        effects,
        (code) => {
          const bracket = findOpenBracket(this)
          if (bracket && ++brackets.openImages > maxImageDepth) {
            for (const token of this._labelStarts ?? []) token._balanced = true
            bracket.type = 'rdxImageTooDeep'
            brackets.openImages = 0
          }
          return ok(code)
        },
        nok
      )
    }
  }
}
