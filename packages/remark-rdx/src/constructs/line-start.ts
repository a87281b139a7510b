// Constructs that never match. They run where micromark looks for lists and quotes, which is on
// every line outside code and tags, and set the parser up for that line.

import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Event, State, Token, TokenizeContext} from 'micromark-util-types'
import {findLineEnd, skipSpaces} from '../grammar/scanner.js'
import type {Settings} from '../options.js'
import {BlockState} from './block-state.js'
import {readSource} from './source.js'

const containers = [
  'list',
  'blockQuote',
  'gfmFootnoteDefinition',
  'rdxDescription',
  'rdxIndentedFootnote'
]
const restOfRule: Record<number, RegExp> = {
  [codes.dash]: /[- \t]*(?:[\r\n]|$)/y,
  [codes.asterisk]: /[* \t]*(?:[\r\n]|$)/y
}

/** Runs before a container may open, and stops them one level past the limit. */
export function beforeContainer(settings: Settings): Construct {
  return hook(settings, (context, state, code) => {
    // Each `-` of `- - - … a` would tokenize the rest of its line as a rule first.
    const rule = state.containerDepth > 8 && restOfRule[code as number]
    if (rule) {
      rule.lastIndex = context.now().offset
      state.disable('thematicBreak', !rule.test(state.source))
    }

    if (state.isTooDeep(context.now().column)) {
      for (const name of containers) state.disable(name, true)
    }
  })
}

/** Runs after the containers, before the rest of the line is read. */
export function beforeFlow(settings: Settings): Construct {
  return hook(settings, (context, state) => {
    for (const name of containers) state.disable(name, false)
    state.disable('thematicBreak', false)
    const start = skipSpaces(state.source, context.now().offset)
    const end = findLineEnd(state.source, start)
    state.seeLine(start === end, end)

    // GFM tries every line as the head of a table, and waits for the next line to find out. By
    // then that line has opened its containers, though it may be inside a tag.
    state.disable('table', !state.mayBeInTable)
  })
}

function hook(
  settings: Settings,
  run: (context: TokenizeContext, state: BlockState, code: Code) => void
): Construct {
  return {
    tokenize(effects, _ok, nok): State {
      const {parser} = this
      const start: State = (code) => {
        const state = BlockState.of(parser)
        state.closeContainers()
        const container = findNewContainer(this.events)
        if (container) state.openContainer(container)
        run(this, state, code)
        return nok(code)
      }
      return BlockState.find(parser) ? start : effects.check(readSource(settings), start)
    }
  }
}

/** The container that was opened last on this line. */
function findNewContainer(events: Event[]): Token | undefined {
  const [, token] =
    events.findLast(
      ([kind, token]) => token.type === types.chunkFlow || (kind === 'enter' && token._container)
    ) ?? []
  return token?._container ? token : undefined
}
