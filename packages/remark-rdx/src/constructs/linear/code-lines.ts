import {types} from 'micromark-util-symbol'
import type {Construct, Event} from 'micromark-util-types'

/** The start of a code span, its backticks, and the token that may be padding. The end is alike. */
const edge = 5

/** micromark joins the words on each line of a code span, and moves all later events each time. */
export function joinCodeLines(construct: Construct): Construct {
  return {
    ...construct,
    resolve(events, context) {
      const joined: Event[] = []

      for (const [index, event] of events.entries()) {
        const [kind, token] = event
        const previous = joined.at(-1)?.[1]
        const isInner = index >= edge + 2 && index < events.length - edge
        const follows = isInner && previous && previous !== token

        if (!follows || previous.type === types.lineEnding || token.type === types.lineEnding) {
          joined.push(event)
        } else if (kind === 'enter') {
          previous.end = token.end
          if (token.type === types.codeTextData) previous.type = token.type
        }
      }
      return construct.resolve?.(joined, context) ?? joined
    }
  }
}
