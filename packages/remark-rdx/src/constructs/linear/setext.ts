import {types} from 'micromark-util-symbol'
import type {Construct} from 'micromark-util-types'

/** For each underlined heading, micromark copies all the events that it is given. */
export function resolveTailOnly(construct: Construct): Construct {
  return {
    ...construct,
    resolveTo(events, context) {
      const tail = events.splice(
        events.findLastIndex(([kind, {type}]) => kind === 'enter' && type === types.content)
      )
      for (const event of construct.resolveTo?.(tail, context) ?? tail) events.push(event)
      return events
    }
  }
}
