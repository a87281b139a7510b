// Lines of text, and the three things that they can turn out to be besides a paragraph: link
// definitions, the text of an underlined heading, and the head of a table.

import type {Heading, Paragraph} from 'mdast'
import {Content} from '../block/content.js'
import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import type {Leaf} from '../block/types.js'
import {openConstruct, startsConstruct} from './constructs.js'
import {readDefinitions} from './definition.js'
import {isIndentedCode} from './indented-code.js'
import {mayBeHead, openTable, readDelimiterRow} from './table.js'
import {expectTagLine} from './tag-line.js'

const underline = /(?:=+|-+)[ \t]*(?![^\r\n])/y

export class OpenParagraph implements Leaf {
  readonly #state: BlockState
  readonly #content: Content
  readonly #first: Line
  readonly #canBeTask: boolean
  /** The last line of the content, if it has any. */
  #last: Line | undefined
  /** A line after that, which is the head of a table if the next one says so. */
  #head: Line | undefined
  /** A line ending before this offset is inside a tag. */
  #tagEnd = 0
  /** Blank lines inside that tag. */
  readonly #waiting: Line[] = []

  constructor(state: BlockState, line: Line) {
    this.#state = state
    this.#content = new Content(line.text)
    this.#first = line
    this.#canBeTask = state.taskLine === line.start && line.indent === 0 && !line.lazy
    line.skip(line.indent)

    // A lazy line under a table is not tried as another's head.
    if (state.tableEnd !== line && mayBeHead(state, line)) this.#head = line
    else this.#add(line)
  }

  get openTo(): Leaf['openTo'] {
    return this.#isInTag ? 'closed' : 'paragraph'
  }

  take(line: Line): boolean | 'maybe' {
    const state = this.#state
    if (this.#head && this.#takeTable(this.#head, line)) return true

    if (this.#isInTag) return this.#takeInTag(line)
    if (line.isBlank || state.descriptionEnd === line || expectTagLine(state, line)) return false

    if (!isIndentedCode(state, line)) {
      if (!line.lazy && line.match(underline)) return this.#takeUnderline(line)
      if (startsConstruct(state, line, true)) return false
      if (mayBeHead(state, line)) this.#head = line
    }
    if (!this.#head) this.#add(line)
    return true
  }

  close(): void {
    const start = this.#finish()
    if (start === undefined) return

    const content = this.#content
    const state = this.#state
    const position = state.range(content.startOffset(start), (this.#last as Line).end)
    const node: Paragraph = {type: 'paragraph', children: [], position}
    const item = this.#canBeTask ? state.containers.at(-1)?.item : undefined
    state.add(node)
    state.phrasing.push({node, content, start, item})
  }

  get #isInTag(): boolean {
    return !this.#head && this.#last !== undefined && this.#last.end < this.#tagEnd
  }

  #add(line: Line): void {
    const {blocks} = this.#state
    // In a component, not even a code span that runs over the line keeps the indentation.
    if (line.indent > 0 && blocks.inComponent) line.skip(line.indent)
    this.#tagEnd = blocks.seeParagraphLine(line.start, line.offset, line.end)
    this.#content.addLine(line)
    this.#last = line
    this.#head = undefined
  }

  /** Any line goes on with a tag, but a paragraph does not end in a blank one. */
  #takeInTag(line: Line): boolean | 'maybe' {
    if (line.isBlank && line.end >= this.#tagEnd) return false
    this.#waiting.push(line)
    if (line.isBlank) return 'maybe'

    for (const waiting of this.#waiting.splice(0)) this.#content.addLine(waiting)
    this.#last = line
    return true
  }

  /** Adds the definitions at the start, and gives the index of the text after them, if any. */
  #finish(): number | undefined {
    if (this.#head) this.#add(this.#head)
    if (!this.#last) return
    this.#state.blocks.endParagraph()
    return this.#first.text[this.#first.offset] === '['
      ? readDefinitions(this.#state, this.#content)
      : 0
  }

  #takeUnderline(line: Line): boolean {
    const state = this.#state
    const start = this.#finish()
    state.leaf = undefined
    if (start === undefined) return false

    const depth = line.text[line.contentStart] === '=' ? 1 : 2
    // In micromark's tree, the heading spans the definitions above it.
    const position = state.range(this.#first.offset, line.end)
    const node: Heading = {type: 'heading', depth, children: [], position}
    state.add(node)
    state.phrasing.push({node, content: this.#content, start})
    return true
  }

  #takeTable(head: Line, line: Line): boolean {
    const state = this.#state
    const align = readDelimiterRow(state, head, line)
    if (!align) {
      this.#add(head)
      return false
    }

    this.#head = undefined
    state.closeLeaf(false)
    // With the paragraph ended, a lone HTML tag starts a block, which takes the delimiter row.
    if (openConstruct(state, head)) state.leaf?.take(line)
    else openTable(state, head, line.end, align)
    return true
  }
}
