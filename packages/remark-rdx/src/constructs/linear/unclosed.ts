// Code or a comment that is never closed is read to the end of the text, and so is the next one.
// These remember what the first has found out.

import {codes} from 'micromark-util-symbol'
import type {Construct, State} from 'micromark-util-types'
import {endOfBackticks, findLastBackticks} from '../../grammar/backticks.js'
import {BlockState} from '../block-state.js'
import {perText} from './per-text.js'

const codeOf = perText((): {last?: Map<number, number>} => ({}))

export function guardCode(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const {source} = BlockState.of(this.parser)
      const {offset} = this.now()
      const known = codeOf(this)
      const size = endOfBackticks(source, offset) - offset
      if (known.last && (known.last.get(size) ?? -1) <= offset) return nok

      const atEnd: State = (code) => {
        known.last ??= findLastBackticks(source, offset, this.now().offset)
        return nok(code)
      }
      return construct.tokenize.call(this, effects, ok, atEnd)
    }
  }
}

/** A comment, character data, a declaration or an instruction. */
const htmlOpener = /^<(?:![-[]?|\?)/
const unclosedHtmlOf = perText(() => new Set<string>())

export function guardHtml(construct: Construct): Construct {
  return {
    ...construct,
    tokenize(effects, ok, nok) {
      const {source} = BlockState.of(this.parser)
      const {offset} = this.now()
      const opener = htmlOpener.exec(source.slice(offset, offset + 3))?.[0]
      if (opener && unclosedHtmlOf(this).has(opener)) return nok

      return construct.tokenize.call(this, effects, ok, (code) => {
        if (opener && code === codes.eof) unclosedHtmlOf(this).add(opener)
        return nok(code)
      })
    }
  }
}
