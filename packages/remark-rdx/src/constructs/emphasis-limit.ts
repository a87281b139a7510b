// micromark takes quadratic time to pair emphasis that nests deeply. This measures the nesting
// before it starts, and turns the delimiters into text if that is far past the limit.

import {types} from 'micromark-util-symbol'
import type {Construct, Event, Token, TokenizeContext} from 'micromark-util-types'

interface Opener {
  marker: string
  size: number
  /** The deepest nesting that has been completed since. */
  inside: number
}

/** A construct that never matches, for each delimiter. Its `resolveAll` also suits `insideSpan`. */
export function emphasisLimit(depth: number): Construct {
  const resolveAll = (events: Event[], context: TokenizeContext): Event[] => {
    // The measure is rough, so it gets some room. The tree is measured exactly.
    limitEmphasis(events, context, 2 * depth)
    return events
  }
  // Resolvers run in the order in which their constructs first succeeded.
  const register: Construct = {partial: true, resolveAll, tokenize: (_, ok) => ok}

  return {resolveAll, tokenize: (effects, _, nok) => effects.attempt(register, nok)}
}

function limitEmphasis(events: Event[], context: TokenizeContext, depth: number): void {
  const first = events[0]?.[1]
  const last = events.at(-1)?.[1]
  if (!first || !last || last.end.offset - first.start.offset < 2 * depth) return

  const sequences = events.flatMap(([kind, token]) =>
    kind === 'enter' && (token._open || token._close) && isUnpaired(token) ? [token] : []
  )
  if (!nestsDeeper(sequences, context, depth)) return
  for (const [index, token] of sequences.entries()) token.type = index ? types.data : 'rdxTooDeep'
}

function isUnpaired({type}: {type: string}): boolean {
  return type === 'attentionSequence' || type === 'strikethroughSequenceTemporary'
}

/** Pairs the delimiters as CommonMark does, less its rule of three, and in linear time. */
function nestsDeeper(sequences: Token[], context: TokenizeContext, depth: number): boolean {
  const openers: Opener[] = []
  const counts = new Map<string, number>()
  const count = (marker: string, change: number) =>
    counts.set(marker, (counts.get(marker) ?? 0) + change)

  for (const token of sequences) {
    const marker = context.sliceSerialize(token).charAt(0)
    let size = token.end.offset - token.start.offset
    let inside = 0

    while (token._close && size > 0 && counts.get(marker)) {
      const opener = openers.at(-1) as Opener
      inside = Math.max(inside, opener.inside)
      if (opener.marker === marker) {
        const used = Math.min(size, opener.size)
        size -= used
        opener.size -= used
        inside += Math.ceil(used / 2)
        if (inside > depth) return true
      }
      if (opener.marker !== marker || opener.size === 0) count((openers.pop() as Opener).marker, -1)
    }

    const parent = openers.at(-1)
    if (parent) parent.inside = Math.max(parent.inside, inside)
    if (token._open && size > 0) {
      openers.push({marker, size, inside: 0})
      count(marker, 1)
    }
  }
  return false
}
