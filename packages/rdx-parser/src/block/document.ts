import {startContainer} from '../containers/index.js'
import {startLeaf} from '../leaves/index.js'
import {Line} from './line.js'
import type {BlockState} from './state.js'
import type {Container} from './types.js'

/** Reads the blocks of a document, a line at a time, as the appendix of CommonMark lays out. */
export function readBlocks(state: BlockState): void {
  const {source} = state.context
  const {text, lineCount} = source

  for (let number = 1; number <= lineCount; number++) {
    const next = source.lineStart(number + 1)
    readLine(state, new Line(text, source.lineStart(number), source.lineEnd(number), next))
  }
  state.closeLeaf(false)
  state.passMarkers()
  state.closeContainers(0, text.length)
}

function readLine(state: BlockState, line: Line): void {
  const {containers} = state
  let count = 0
  let isItem = false

  while (count < containers.length && !isItem) {
    const outcome = (containers[count] as Container).goOn(line)
    if (!outcome) break
    count++
    if (outcome === true) continue

    state.closeLeaf(true)
    state.closeContainers(count, line.start)
    state.passMarkers()
    outcome()
    isItem = true
  }

  line.lazy = count < containers.length
  if (line.lazy || state.leaf?.openTo !== 'closed') {
    const opened = openContainers(state, line, count)
    if (opened) isItem = opened.item !== undefined
    if (!line.isEnd) state.blocks.seeLine(line.isBlank, line.end)
  }

  if (line.isEnd) state.closeLeaf(!line.lazy)
  else readFlow(state, line, count, isItem)
}

/** Opens the containers that start on a line, and gives the last. */
function openContainers(state: BlockState, line: Line, count: number): Container | undefined {
  // As in micromark, this holds for each container that the line opens.
  let interrupts = !line.lazy && state.leaf?.openTo === 'paragraph'
  let opened: Container | undefined

  if (state.leaf || line.lazy) {
    // Closing may end a component, and so change what starts here. Hence a trial first.
    const trial = startContainer(state, line, interrupts, true)
    if (!trial) return
    interrupts &&= trial.node.type !== 'defListDescription'
    state.closeLeaf(true)
    state.passMarkers()
    state.closeContainers(count, line.offset)
    line.lazy = false
  }

  while (true) {
    const container = startContainer(state, line, interrupts, false)
    if (!container) return opened
    state.passMarkers()
    state.openContainer(container)
    opened = container
    state.taskLine = container.item && line.start
    interrupts &&= container.node.type !== 'defListDescription'
  }
}

/** Reads what a line holds after its containers. */
function readFlow(state: BlockState, line: Line, count: number, isItem: boolean): void {
  const {gap} = state
  const taken = state.leaf?.take(line)

  if (taken === 'maybe') {
    state.passMarkers()
  } else if (taken) {
    gap.clear()
    state.marker = undefined
  } else {
    state.closeLeaf(false)
    if (line.lazy) state.closeContainers(count, line.start)
    state.passMarkers()

    if (!line.isBlank) {
      state.endGap()
      startLeaf(state, line)
    } else if (isItem && line.indent === 0) {
      state.taskLine = line.next
    }
  }
  if (line.next > line.end) gap.addEnding(line.end, taken !== true && line.isBlank && !isItem)
}
