import type {Position as Place, Point} from 'unist'
import type {Position, Range} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'

/**
 * A text, and the way between its places and the protocol's. Both count UTF-16 units, but the parser
 * counts from 1, and does not count a byte order mark, which some editors send.
 */
export class Text {
  /** Without a byte order mark. Offsets are into this. */
  readonly value: string
  #document: TextDocument
  #mark: number

  constructor(text: string) {
    this.#mark = text[0] === '\uFEFF' ? 1 : 0
    this.#document = TextDocument.create('', 'rdx', 0, text)
    this.value = text.slice(this.#mark)
  }

  offsetAt(position: Position): number {
    return Math.max(0, this.#document.offsetAt(position) - this.#mark)
  }

  /** Not every point has an offset of its own. */
  offsetOf({line, column}: Point): number {
    return this.offsetAt({line: line - 1, character: column - 1 + (line === 1 ? this.#mark : 0)})
  }

  /** The offsets of a node or a message. With no place, it is at the start. */
  span(place: Place | Point | undefined): [start: number, end: number] {
    if (!place) return [0, 0]
    const {start, end} = 'start' in place ? place : {start: place, end: place}
    return [this.offsetOf(start), this.offsetOf(end)]
  }

  range(start: number, end: number): Range {
    const at = (offset: number) => this.#document.positionAt(offset + this.#mark)
    return {start: at(start), end: at(end)}
  }

  rangeOf(place: Place | Point | undefined): Range {
    return this.range(...this.span(place))
  }

  /** The line of an offset, up to it. */
  before(offset: number): string {
    const {line} = this.range(offset, offset).start
    return this.value.slice(this.offsetAt({line, character: 0}), offset)
  }

  /** The line of an offset, from it on. */
  after(offset: number): string {
    const {line} = this.range(offset, offset).start
    const end = this.offsetAt({line: line + 1, character: 0})
    return this.value.slice(offset, end).replace(/\r?\n$|\r$/, '')
  }
}
