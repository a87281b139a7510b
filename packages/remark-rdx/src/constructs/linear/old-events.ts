import {types} from 'micromark-util-symbol'
import type {Event, TokenizeContext} from 'micromark-util-types'

/**
 * At the end of each list and quote, micromark copies all the events of the document, though it
 * needs only those of two lines. This moves the others aside whenever a line is passed on to the
 * flow, which is when no attempt holds an index into them.
 *
 * @returns A function that puts them back, for the end of the document.
 */
export function setOldEventsAside({events, parser}: TokenizeContext): () => void {
  const createFlow = parser.flow
  const old: Event[] = []

  parser.flow = (from) => {
    const flow = createFlow(from)
    const {write} = flow
    flow.write = (chunks) => {
      let lines = 0
      const start = events.findLastIndex(
        ([kind, {type}]) => kind === 'enter' && type === types.chunkFlow && ++lines === 2
      )
      if (start > 0) for (const event of events.splice(0, start)) old.push(event)
      return write(chunks)
    }
    return flow
  }

  return () => {
    parser.flow = createFlow
    for (const event of events.splice(0)) old.push(event)
    for (const event of old) events.push(event)
  }
}
