import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Container} from '../block/types.js'
import {byCharacter} from '../by-character.js'
import {description} from './description.js'
import {footnote} from './footnote.js'
import {list} from './list.js'
import {quote} from './quote.js'

/** Reads a container's marker, or leaves the line as it was. */
type ContainerStart = (state: BlockState, line: Line, interrupts: boolean) => Container | undefined

const startAt = byCharacter<ContainerStart>({
  '*+-0123456789': list,
  ':': description,
  '>': quote,
  '[': footnote
})

/**
 * @param interrupts A paragraph is open.
 * @param isTrial Leave the line as it is.
 */
export function startContainer(
  state: BlockState,
  line: Line,
  interrupts: boolean,
  isTrial: boolean
): Container | undefined {
  const {blocks} = state
  if (!line.isEnd) blocks.closeContainers()

  const start = startAt(line.first)
  if (!start || line.indent > state.maxIndent) return
  if (blocks.isTooDeep(line.contentStart - line.start + 1)) return
  return start(state, isTrial ? line.copy() : line, interrupts)
}
