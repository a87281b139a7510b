//     tagLine ::= tag *([space] tag) [space] lineEnding

import {factorySpace} from 'micromark-factory-space'
import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Effects, State, TokenizeContext} from 'micromark-util-types'
import {findTagLine} from '../grammar/lookahead.js'
import {skipSpaces} from '../grammar/scanner.js'
import {BlockState, lineStartOf} from './block-state.js'
import {createLineConsumer, nextLine} from './factory-lines.js'

/** A line of nothing but tags. It is concrete: no line inside a tag starts a list or a quote. */
export const tagFlow: Construct = {name: 'rdxTagFlow', concrete: true, tokenize: tokenizeTagFlow}

function tokenizeTagFlow(this: TokenizeContext, effects: Effects, ok: State, nok: State): State {
  const {now} = this
  const state = BlockState.of(this.parser)
  const {offset} = now()
  const tags = findTagLine(state.lookahead(lineStartOf(now()), offset), offset)
  if (!tags) return nok
  if (this.interrupt) return ok

  const lines = createLineConsumer(effects)
  let index = 0
  let end = 0
  state.seeTagLine()
  return beforeTag

  /**
   *     <Tabs> <Tab label="Tea">
   *     ^      ^                ^
   */
  function beforeTag(code: Code): State | undefined {
    const tag = tags?.[index++]
    if (!tag) return ok(code)

    state.seeTag(tag, false)
    end = tag.end
    effects.enter('rdxTag')
    return inTag(code)
  }

  /**
   *     <Tab label="Tea">
   *      ^^^^^^^^^^^^^^^^^
   */
  function inTag(code: Code): State | undefined {
    if (now().offset >= end) {
      lines.close()
      effects.exit('rdxTag')
      return factorySpace(effects, beforeTag, types.whitespace)(code)
    }
    if (code === codes.eof) return cutShort(code)
    return markdownLineEnding(code) ? effects.check(nextLine, take, cutShort)(code) : take(code)
  }

  function take(code: Code): State {
    lines.consume(code)
    return inTag
  }

  /** The tag's list item has ended. What there is of the tag will be reported as unfinished. */
  function cutShort(code: Code): State | undefined {
    lines.close()
    effects.exit('rdxTag')
    return ok(code)
  }
}

/**
 * Whether a line of tags starts here, after any indentation. If so, that indentation will not be
 * read as code.
 */
export function expectTagLine(context: TokenizeContext): boolean {
  const state = BlockState.of(context.parser)
  const now = context.now()
  const start = skipSpaces(state.source, now.offset)
  if (state.source[start] !== '<') return false
  if (!findTagLine(state.lookahead(lineStartOf(now), start), start)) return false

  state.seeTagLine()
  return true
}
