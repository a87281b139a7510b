import type {ParseContext} from 'micromark-util-types'
import type {BlockState} from '../block-state.js'

/**
 * After each lazy line, micromark walks back to the start of the paragraph, to see that it is still
 * open. So between two lines, the paragraph's token stands at the end of the events as well.
 */
export function shortenLazyLines(parser: ParseContext, state: BlockState): void {
  const createFlow = parser.flow

  parser.flow = (from) => {
    const flow = createFlow(from)
    const {write} = flow
    let isRepeated = false

    flow.write = (chunks) => {
      if (isRepeated) flow.events.pop()
      const events = write(chunks)
      isRepeated = state.paragraph !== undefined
      if (state.paragraph) flow.events.push(['enter', state.paragraph, flow])
      return events
    }
    return flow
  }
}
