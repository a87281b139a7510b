import type {Context, Range} from 'remark-rdx/internal/parsing'
import type {Content} from '../block/content.js'
import {nextColumn} from '../block/line.js'
import type {TitleFinder} from '../link/title.js'
import type {Leaf, Phrasing, Piece} from './types.js'

/** What the blocks have found out about the whole document. */
export interface Document {
  context: Context
  definitions: ReadonlySet<string>
  footnotes: ReadonlySet<string>
}

/** Reads what starts at an index, if it is its own, and gives the index after it. */
export type InlineConstruct = (state: InlineState, start: number) => number | undefined

/** A `[` or `![` that waits for its `]`. */
export interface Bracket {
  /** Its index among the pieces. */
  piece: number
  start: number
  isImage: boolean
  isAroundLink: boolean
}

/** One text on its way to pieces. */
export class InlineState {
  readonly document: Document
  readonly content: Content
  readonly text: string
  readonly inTable: boolean
  readonly pieces: Piece[] = []
  /** The text from here to the place being read is plain, and not yet a piece. */
  plainStart: number

  readonly brackets: Bracket[] = []
  /** How many of them are `![`. */
  openImages = 0
  /** Where the last `[` that opened anything stands. */
  lastBracket = -1
  /** `~`, `*` or `_`, whichever came first. */
  firstMarker: string | undefined
  /** The length of all delimiters together. */
  delimiterSize = 0
  hasTildes = false
  /** Some text is not as it was typed. */
  hasEscapes = false

  // What was searched in vain, so that no text is searched over and over.
  titles: TitleFinder | undefined
  /** Where each size of backtick run comes last. */
  backticks: Map<number, number> | undefined
  /** No `}` stands between the last `{` and this line ending. */
  braceless = -1
  /** No web address that starts before this index has a valid domain. */
  badDomain = -1
  #found: Map<string, number> | undefined

  constructor(document: Document, {node, content, start}: Phrasing, text: string) {
    this.document = document
    this.content = content
    this.text = text
    this.inTable = node.type === 'tableCell'
    this.plainStart = start
  }

  /** Adds a piece, after the plain text before it, and gives its end. */
  add(piece: Piece): number {
    this.skip(piece.start, piece.end)
    this.pieces.push(piece)
    return piece.end
  }

  addLeaf(start: number, end: number, value: string, create: Leaf['create']): number {
    return this.add({kind: 'leaf', start, end, value, create})
  }

  /** Leaves a part of the text out, and gives its end. */
  skip(start: number, end: number): number {
    if (start > this.plainStart) {
      const value = this.text.slice(this.plainStart, start)
      this.pieces.push({kind: 'text', start: this.plainStart, end: start, value})
    }
    this.plainStart = end
    return end
  }

  /** The end of a sticky pattern's match at an index. */
  match(pattern: RegExp, start: number): number | undefined {
    pattern.lastIndex = start
    return pattern.test(this.text) ? pattern.lastIndex : undefined
  }

  /** The index after the next `mark`. Calls have to come in the order of the text. */
  findAfter(mark: string, start: number): number | undefined {
    this.#found ??= new Map()
    let index = this.#found.get(mark)
    if (index === undefined || (index !== -1 && index < start)) {
      index = this.text.indexOf(mark, start)
      this.#found.set(mark, index)
    }
    return index === -1 ? undefined : index + mark.length
  }

  range(start: number, end: number): Range {
    const {content} = this
    return this.document.context.source.range(content.startOffset(start), content.endOffset(end))
  }

  /** The column of an index in the source, from 0, with tabs expanded. Takes a line's start. */
  column(index: number): number {
    const {source} = this.document.context
    const {offset, column} = source.point(this.content.startOffset(index))
    let result = 0
    for (let at = offset - column + 1; at < offset; at++) {
      result = nextColumn(result, source.text.charCodeAt(at))
    }
    return result
  }
}
