// micromark takes quadratic time to pair emphasis that nests deeply. This measures the nesting
// before it starts, and turns the delimiters into text if that is far past the limit.

import {types} from 'micromark-util-symbol'
import type {Construct, Event, TokenizeContext} from 'micromark-util-types'
import {delimitersForDepth, nestsTooDeep} from '../grammar/emphasis-depth.js'

/** A construct that never matches, for each delimiter. Its `resolveAll` also suits `insideSpan`. */
export function emphasisLimit(depth: number): Construct {
  const resolveAll = (events: Event[], context: TokenizeContext): Event[] => {
    limitEmphasis(events, context, depth)
    return events
  }
  // Resolvers run in the order in which their constructs first succeeded.
  const register: Construct = {partial: true, resolveAll, tokenize: (_, ok) => ok}

  return {resolveAll, tokenize: (effects, _, nok) => effects.attempt(register, nok)}
}

function limitEmphasis(events: Event[], context: TokenizeContext, depth: number): void {
  const first = events[0]?.[1]
  const last = events.at(-1)?.[1]
  if (!first || !last || last.end.offset - first.start.offset < delimitersForDepth(depth)) return

  const sequences = events.flatMap(([kind, token]) =>
    kind === 'enter' && (token._open || token._close) && isUnpaired(token) ? [token] : []
  )
  const runs = sequences.map((token) => ({
    marker: context.sliceSerialize(token).charAt(0),
    size: token.end.offset - token.start.offset,
    canOpen: Boolean(token._open),
    canClose: Boolean(token._close)
  }))
  if (!nestsTooDeep(runs, depth)) return
  for (const [index, token] of sequences.entries()) token.type = index ? types.data : 'rdxTooDeep'
}

function isUnpaired({type}: {type: string}): boolean {
  return type === 'attentionSequence' || type === 'strikethroughSequenceTemporary'
}
