// `[see @key, p. 4; @other]`. The brackets are found here; `readCitation` has the grammar.

import {factoryLabel} from 'micromark-factory-label'
import {normalizeIdentifier} from 'micromark-util-normalize-identifier'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, Token, TokenizeContext} from 'micromark-util-types'
import {readCitation} from '../grammar/citation.js'
import {createLineConsumer} from './factory-lines.js'
import {joinLastData} from './linear/data.js'

export const citation: Construct = {name: 'rdxCitation', tokenize: tokenizeCitation}

/** The `!` of `Yes![@key]`, which would start an image. */
export const beforeCitation: Construct = {
  name: 'rdxBeforeCitation',
  resolveTo: joinLastData,
  tokenize: (effects, ok, nok) => (code) => {
    effects.enter(types.data)
    effects.consume(code)
    effects.exit(types.data)
    return (next) =>
      next === codes.leftSquareBracket ? effects.check(citation, ok, nok)(next) : nok(next)
  }
}

const definedLabel: Construct = {partial: true, tokenize: tokenizeDefinedLabel}

function tokenizeCitation(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const self = this
  const lines = createLineConsumer(effects)
  let hasAtSign = false
  let token: Token
  return start

  function start(code: Code): State {
    token = effects.enter('rdxReference')
    lines.consume(code)
    return (next) => (next === codes.caret ? nok(next) : inside(next))
  }

  /**
   *     [see @key, p. 4]
   *      ^^^^^^^^^^^^^^^
   */
  function inside(code: Code): State | undefined {
    if (code === codes.eof || code === codes.leftSquareBracket) return nok(code)
    if (code === codes.rightSquareBracket && !hasAtSign) return nok(code)

    hasAtSign ||= code === codes.atSign
    lines.consume(code)
    if (code === codes.backslash) return escaped
    return code === codes.rightSquareBracket ? after : inside
  }

  function escaped(code: Code): State | undefined {
    if (code === codes.eof) return nok(code)
    lines.consume(code)
    return inside
  }

  /**
   *     [@key](url)
   *           ^
   */
  function after(code: Code): State | undefined {
    lines.close()
    effects.exit('rdxReference')
    const text = self.sliceSerialize(token).slice(1, -1)

    // A link, or a reference that is defined, wins.
    if (code === codes.leftParenthesis || isDefined(self, text)) return nok(code)
    if (text[0] !== '@' && !readCitation(text)) return nok(code)
    return code === codes.leftSquareBracket ? effects.check(definedLabel, nok, ok)(code) : ok(code)
  }
}

function tokenizeDefinedLabel(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const after: State = (code) => {
    const label = this.events.at(-1)?.[1]
    return label && isDefined(this, this.sliceSerialize(label).slice(1, -1)) ? ok(code) : nok(code)
  }
  const {reference, referenceMarker, referenceString} = types
  return factoryLabel.call(this, effects, after, nok, reference, referenceMarker, referenceString)
}

function isDefined({parser}: TokenizeContext, label: string): boolean {
  return parser.defined.includes(normalizeIdentifier(label))
}
