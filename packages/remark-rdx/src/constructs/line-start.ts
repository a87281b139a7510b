// Constructs that never match. They run where micromark looks for lists and quotes, which is on
// every line outside code and tags, and set the parser up for that line.

import {markdownLineEnding} from 'micromark-util-character'
import {codes, types} from 'micromark-util-symbol'
import type {Code, Construct, Event, State, Token, TokenizeContext} from 'micromark-util-types'
import {findLineEnd} from '../grammar/scanner.js'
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
const delimiterRow = /(?:\r\n?|\n)[ \t>]*(?:\|[ \t]*)?:?-[ \t|:-]*(?:[\r\n]|$)/y

/** Runs before a container may open, and stops them one level past the limit. */
export function beforeContainer(settings: Settings): Construct {
  return hook(settings, (context, state, code) => {
    // Each `-` of `- - - … a` would tokenize the rest of its line as a rule first.
    const rule = state.containerDepth > 8 && restOfRule[code as number]
    if (rule) {
      rule.lastIndex = context.now().offset
      state.disable('thematicBreak', !rule.test(state.source))
    }

    const {depth} = settings.limits
    // The containers that this line does not go on in are still counted, hence the column.
    const tooDeep = state.containerDepth > depth && context.now().column > depth / 2
    if (tooDeep) for (const name of containers) state.disable(name, true)
  })
}

/** Runs after the containers, before the rest of the line is read. */
export function beforeFlow(settings: Settings): Construct {
  const mayBeInTable = new WeakSet<BlockState>()

  return hook(settings, (context, state, code) => {
    for (const name of containers) state.disable(name, false)
    state.disable('thematicBreak', false)

    if (markdownLineEnding(code)) {
      state.afterTagLine = false
      mayBeInTable.delete(state)
    } else {
      delimiterRow.lastIndex = findLineEnd(state.source, context.now().offset)
      if (delimiterRow.test(state.source)) mayBeInTable.add(state)
    }

    // GFM tries every line as the head of a table, and waits for the next line to find out. By
    // then that line has opened its containers, though it may be inside a tag.
    state.disable('table', !mayBeInTable.has(state))
    state.updateIndentedCode()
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
