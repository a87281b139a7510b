// micromark starts a token of plain text wherever a construct has failed, which with GFM is at each
// word. It joins them at the end, and moves all later events each time. These join them at once.

import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Event, State} from 'micromark-util-types'

/** Takes the text from where all constructs have failed to where the next may start. */
export function plainText(field: 'string' | 'text'): Construct {
  return {
    add: 'after',
    resolveTo: joinLastData,
    tokenize(effects, ok) {
      const constructs = this.parser.constructs[field] as Record<number, Construct[] | undefined>
      const mayStart = ({previous}: Construct) => !previous || previous.call(this, this.previous)

      return (code) => {
        effects.enter(types.data)
        effects.consume(code)
        return inside
      }

      function inside(code: Code): State | undefined {
        if (code === codes.eof || constructs[code]?.some(mayStart)) {
          effects.exit(types.data)
          return ok(code)
        }
        effects.consume(code)
        return inside
      }
    }
  }
}

/** Joins the last two tokens, if both are plain text. */
export function joinLastData(events: Event[]): Event[] {
  const last = events.at(-1)
  const previous = events.at(-3)
  if (last?.[1].type !== types.data || previous?.[1].type !== types.data) return events

  if (last[0] === 'exit' && previous[0] === 'exit' && events.at(-2)?.[1] === last[1]) {
    previous[1].end = last[1].end
    events.length -= 2
  }
  return events
}
