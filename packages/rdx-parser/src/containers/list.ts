//     item ::= ('*' | '+' | '-' | 1*9digit ('.' | ')')) (space flow | lineEnding)

import type {List, ListItem} from 'mdast'
import {constants} from 'micromark-util-symbol'
import {rangeOf} from 'remark-rdx/internal/parsing'
import type {Endings} from '../block/gap.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Container} from '../block/types.js'
import {isThematicBreak} from '../leaves/thematic-break.js'

const itemMarker = /(?:[*+-]|\d{1,9}[.)])(?=[ \t\r\n]|$)/y
/** A list in the middle of a paragraph starts at one, and has text on its first line. */
const interruptingMarker = /(?:[*+-]|1[.)])(?=[ \t]+[^ \t\r\n])/y

export function list(state: BlockState, line: Line, interrupts: boolean): Container | undefined {
  const marker = findMarker(line, interrupts ? interruptingMarker : itemMarker)
  return marker ? new OpenList(state, line, marker) : undefined
}

function findMarker(line: Line, pattern: RegExp): string | undefined {
  const marker = line.match(pattern)?.[0]
  return marker && !isThematicBreak(line) ? marker : undefined
}

class OpenList implements Container {
  readonly node: List
  readonly keepsBlankLines = true
  item: ListItem
  readonly #state: BlockState
  /** The last character of the markers, which all items share. */
  readonly #kind: string
  /** The indentation that goes on with the item. */
  #size = 0
  /** How many blank lines the item has started with. With two, it stays empty. */
  #blankLines = 0

  constructor(state: BlockState, line: Line, marker: string) {
    const ordered = marker.length > 1
    const start = ordered ? Number.parseInt(marker, 10) : null
    const position = state.range(line.contentStart, line.contentStart)

    this.#state = state
    this.#kind = marker.slice(-1)
    this.item = this.#readMarker(line, marker)
    this.node = {type: 'list', ordered, start, spread: false, children: [this.item], position}
  }

  goOn(line: Line): boolean | (() => void) {
    if (line.isBlank) {
      if (this.#blankLines > 0) this.#blankLines++
      line.skip(this.#size)
      return true
    }

    const canGoOn = this.#blankLines < 2
    this.#blankLines = 0
    if (canGoOn && line.indent >= this.#size) {
      line.skip(this.#size)
      return true
    }

    const state = this.#state
    const marker = line.indent > state.maxIndent ? undefined : findMarker(line, itemMarker)
    if (!marker?.endsWith(this.#kind)) return false
    const item = this.#readMarker(line, marker)

    return () => {
      this.#endItem(state.gap, line.offset)
      state.gap.clear()
      state.taskLine = line.start
      this.node.children.push(item)
      this.item = item
    }
  }

  close(gap: Endings): void {
    this.#endItem(gap, rangeOf(this.node).end.offset)
  }

  #readMarker(line: Line, marker: string): ListItem {
    const position = this.#state.range(line.contentStart, line.contentStart)
    this.#size = line.indent + marker.length
    line.skipMarker(marker.length)

    if (line.isBlank) {
      this.#blankLines = 1
      this.#size++
    } else {
      const startsCode = line.indent > constants.tabSize && this.#state.blocks.hasIndentedCode
      this.#size += line.skip(startsCode ? 1 : line.indent)
    }
    return {type: 'listItem', spread: false, checked: null, children: [], position}
  }

  #endItem(gap: Endings, offset: number): void {
    rangeOf(this.item).end = this.#state.context.source.point(gap.start ?? offset)
    if (gap.size > 1) this.node.spread = true
  }
}
