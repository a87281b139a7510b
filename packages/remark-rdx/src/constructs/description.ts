//     description ::= ':' space flow
//
// A container, like a list item. It needs a paragraph (its term) or another description right
// above it, and goes on in lines that are indented two more than its colon.

import {blankLine} from 'micromark-core-commonmark'
import {factorySpace} from 'micromark-factory-space'
import {markdownSpace} from 'micromark-util-character'
import {constants, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {skipSpaces} from '../grammar/scanner.js'
import {BlockState} from './block-state.js'
import {indentation} from './factory-lines.js'

declare module 'micromark-util-types' {
  interface ContainerState {
    /** The least indentation that goes on with a description. `size` is the most that it takes. */
    rdxIndent?: number
  }
}

export const description: Construct = {
  name: 'rdxDescription',
  tokenize: tokenizeDescription,
  continuation: {tokenize: tokenizeContinuation},
  exit(effects) {
    effects.exit('rdxDescription')
  }
}

function tokenizeDescription(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const self = this
  const state = BlockState.of(self.parser)
  const {offset} = self.now()
  const indent = indentation(self)
  // micromark asks twice, and closes the term's paragraph in between.
  if (state.descriptionStart !== offset && !(self.interrupt && state.isAfterTerm)) return nok
  return start

  function start(code: Code): State {
    effects.enter('rdxDescription', {_container: true})
    effects.enter('rdxDescriptionPrefix')
    effects.consume(code)
    return afterColon
  }

  /**
   *     : A drink.
   *      ^
   */
  function afterColon(code: Code): State | undefined {
    if (!markdownSpace(code)) return nok(code)
    return factorySpace(effects, afterPrefix, types.whitespace)(code)
  }

  function afterPrefix(code: Code): State | undefined {
    const prefix = self.sliceSerialize(effects.exit('rdxDescriptionPrefix'), true)
    self.containerState = Object.assign(self.containerState ?? {}, {
      rdxIndent: indent + 2,
      size: indent + Math.min(prefix.length, constants.tabSize)
    })
    state.descriptionStart = offset
    // A list that starts here interrupts nothing.
    self.interrupt = undefined
    return ok(code)
  }
}

function tokenizeContinuation(
  this: TokenizeContext,
  effects: Effects,
  ok: State,
  nok: State
): State {
  const self = this
  const {rdxIndent = 0, size = 0} = self.containerState ?? {}
  const {offset, line} = self.now()
  const before = self.events.length
  const withIndent = (next: State) => factorySpace(effects, next, types.listItemIndent, size + 1)

  return effects.check(blankLine, withIndent(ok), withIndent(afterIndent))

  function afterIndent(code: Code): State | undefined {
    const indent = self.events[before]?.[1]
    if (indent && self.sliceSerialize(indent, true).length >= rdxIndent) return ok(code)

    const state = BlockState.of(self.parser)
    state.descriptionEndLine = line
    state.descriptionStart = skipSpaces(state.source, offset)
    return nok(code)
  }
}
