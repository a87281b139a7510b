import type {Config} from '../config/config.js'
import {describe} from '../describe.js'
import {createProcessor} from '../processor.js'
import {type Result, renderNow} from '../render.js'
import {IncrementalParser} from './incremental.js'
import {createPartialRenderer} from './render-partial.js'

export interface Stream {
  /**
   * Adds text, and renders all there is so far. What has only half arrived is held back, and so is
   * every fault: it throws for none, shows none and has no `messages`.
   */
  push(text: string): Result
  /** Gives what `renderSync` gives for the whole text, or throws what that throws. */
  end(): Result
}

/** Renders a document that arrives in pieces. Nothing in the config may be asynchronous. */
export function createStream(config: Config = {}): Stream {
  const parser = new IncrementalParser(createProcessor(config), config)
  const render = createPartialRenderer(config)
  let source = ''
  let hasEnded = false

  return {
    push(text) {
      if (hasEnded) throw new Error('Cannot push to a stream that has ended; create a new one')
      if (typeof text !== 'string') {
        throw new TypeError(
          `Cannot push ${describe(text)}, expected text; decode bytes with a \`TextDecoderStream\``
        )
      }
      source += text
      return render(parser.push(text))
    },
    end() {
      hasEnded = true
      return renderNow(source, config, 'createStream')
    }
  }
}
