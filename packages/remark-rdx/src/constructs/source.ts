import {codes} from 'micromark-util-symbol'
import type {Code, Construct, State, Token} from 'micromark-util-types'
import type {Settings} from '../options.js'
import {BlockState} from './block-state.js'
import {keepLinear} from './linear/index.js'
import {setOldEventsAside} from './linear/old-events.js'

/**
 * Reads the whole document once, as a check, since micromark gives extensions no other way to its
 * source. The block constructs look ahead in it, and the mdast extension quotes from it.
 */
export function readSource(settings: Settings): Construct {
  // An attempt that succeeds has its `resolveAll` called, even when the check around it rewinds.
  const toEnd: Construct = {
    partial: true,
    tokenize(effects, ok): State {
      const self = this
      const {events, parser, sliceSerialize} = self
      effects.enter('rdxDocument')
      return inside

      function inside(code: Code): State | undefined {
        if (code !== codes.eof) {
          effects.consume(code)
          return inside
        }
        const {start, end} = effects.exit('rdxDocument')
        // Only indentation can have come before.
        BlockState.create(
          parser,
          sliceSerialize({start: events[0]?.[1].start ?? start, end}),
          settings
        )
        keepLinear(parser)
        BlockState.of(parser).restoreEvents = setOldEventsAside(self)
        return ok(code)
      }
    },
    resolveAll(events, context) {
      const state = BlockState.of(context.parser)
      state.restoreEvents?.()
      const start = events[0]?.[1].start ?? context.now()
      const token: Token = {type: 'rdxDocument', start, end: start, _rdxSource: state.source}
      // Inline HTML asks this too, once the blocks are done.
      state.disable('codeIndented', false)
      events.unshift(['enter', token, context], ['exit', token, context])
      return events
    }
  }

  return {partial: true, tokenize: (effects, ok) => effects.attempt(toEnd, ok)}
}
