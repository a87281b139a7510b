import {constants} from 'micromark-util-symbol'
import {Content, withoutFinalEnding} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'

const {tabSize} = constants

export function isIndentedCode(state: BlockState, line: Line): boolean {
  return line.indent > state.maxIndent
}

export function startIndentedCode(state: BlockState, first: Line): void {
  const content = new Content(first.text)
  const start = first.offset
  let end = start
  /** Blank lines, which are code only if more code follows. */
  let waiting: Line[] = []

  add(first)
  state.leaf = {openTo: 'paragraph', take, close}
  // micromark ends the block after a lazy first line.
  if (first.lazy) state.closeLeaf(false)

  function take(line: Line): boolean | 'maybe' {
    if (line.lazy) return false
    if (line.indent < tabSize) {
      if (!line.isBlank) return false
      waiting.push(line)
      return 'maybe'
    }
    for (const blank of waiting) add(blank)
    waiting = []
    add(line)
    return true
  }

  function add(line: Line): void {
    line.skip(tabSize)
    content.addLine(line)
    end = line.end
  }

  function close(): void {
    const value = withoutFinalEnding(content.toString())
    state.add({type: 'code', lang: null, meta: null, value, position: state.range(start, end)})
  }
}
