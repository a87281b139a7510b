import type {Settings} from '../options.js'
import {findInlineTags, type Lookahead, type TagSpan} from './lookahead.js'
import {skipSpaces} from './scanner.js'

interface OpenTag {
  name: string
  offset: number
  /** It was opened inside a sentence, so it ends with its paragraph. */
  inline: boolean
}

/** A list, a quote, a footnote or a description. It has no `end` until it has ended. */
export interface Extent {
  start: {offset: number}
  end?: {offset: number} | undefined
}

interface OpenContainer {
  extent: Extent
  /** It holds the closer of a component around it, so what follows will be lifted out of it. */
  dissolved: boolean
}

const delimiterRow =
  /(?:\r\n?|\n)[ \t>]*(?=(?:-+[ \t]*)?[|:])(?:\|[ \t]*)?:?-[ \t|:-]*(?:[\r\n]|$)/y
const linkDefinition = /\[[^\]\r\n]+\]:/y
const anyDefinition = /\[(?:[^[\\\]]|\\.){1,2000}\]:/sy
const blankLine = /(?:\n|\r(?!\n))[ \t>]*(?:[\r\n]|$)/

/**
 * What a parser knows of one document's blocks, between lines.
 *
 * Tags are paired later, on the tree. This only follows them closely enough to know whether a line
 * is inside a component, where there is no indented code.
 */
export class OpenBlocks {
  /** Whether four spaces start code here. */
  hasIndentedCode = true
  /** A line that could be a table's second has come, or is next, and no blank line since. */
  mayBeInTable = false
  /** Where a `: ` is known to start a description. */
  descriptionStart: number | undefined

  readonly source: string
  readonly settings: Settings
  /** Where the last line of the paragraph being read starts, if there is one. */
  #paragraphLine: number | undefined
  #startsWithDefinition = false
  /** No blank line has come since a line of tags. */
  #afterTagLine = false
  #tags: OpenTag[] = []
  readonly #containers: OpenContainer[] = []
  /** No tag starts between the last paragraph line and this offset. */
  #nextBracket = -1

  constructor(source: string, settings: Settings) {
    this.source = source
    this.settings = settings
  }

  get inComponent(): boolean {
    for (const tag of this.#tags) if (!tag.inline) return true
    return false
  }

  get containerDepth(): number {
    return this.#containers.length
  }

  /** Whether the paragraph being read can be the term of a description. */
  get isAfterTerm(): boolean {
    if (this.#paragraphLine === undefined) return false
    linkDefinition.lastIndex = this.#paragraphLine
    return !linkDefinition.test(this.source)
  }

  /** Containers stop one level past the limit. */
  isTooDeep(column: number): boolean {
    const {depth} = this.settings.limits
    // The containers that this line does not go on in are still counted, hence the column.
    return this.#containers.length > depth && column > depth / 2
  }

  /** How to look ahead from the start of a line's content. */
  lookahead(lineStart: number, offset: number): Lookahead {
    let quoteDepth = 0
    for (let index = lineStart; index < offset; index++) {
      if (this.source[index] === '>') quoteDepth++
    }
    return {text: this.source, verbatim: this.settings.verbatim, quoteDepth}
  }

  /** Takes note of a line outside code and tags, from after its containers. */
  seeLine(isBlank: boolean, lineEnd: number): void {
    if (isBlank) {
      this.#afterTagLine = this.mayBeInTable = false
    } else if (!this.mayBeInTable) {
      delimiterRow.lastIndex = lineEnd
      this.mayBeInTable = delimiterRow.test(this.source)
    }
    this.updateIndentedCode()
  }

  seeTagLine(): void {
    this.#afterTagLine = true
    this.updateIndentedCode()
  }

  /**
   * Takes note of a line of a paragraph.
   *
   * @returns An offset. A line ending before it is inside a tag.
   */
  seeParagraphLine(lineStart: number, offset: number, lineEnd: number): number {
    let contentStart = skipSpaces(this.source, offset)
    if (this.#paragraphLine === undefined) {
      anyDefinition.lastIndex = contentStart
      this.#startsWithDefinition = anyDefinition.test(this.source)
    }
    this.#paragraphLine = contentStart
    if (this.#nextBracket < offset) this.#nextBracket = this.source.indexOf('<', offset) >>> 0
    if (this.#nextBracket > lineEnd) return lineEnd

    const {tags, end} = findInlineTags(this.lookahead(lineStart, offset), contentStart)
    // The tag could be a destination, and micromark cannot read on from one into a blank line.
    if (this.#startsWithDefinition && blankLine.test(this.source.slice(lineEnd, end)))
      return lineEnd

    for (const tag of tags) {
      const leads = tag.start === contentStart
      this.seeTag(tag, !leads)
      if (leads) contentStart = skipSpaces(this.source, tag.end)
    }
    return end
  }

  seeTag({outcome, shape, start, bodyStart}: TagSpan, inline: boolean): void {
    if (outcome !== 'ended' || bodyStart !== undefined || shape.kind === 'empty') return

    if (shape.kind === 'close') this.#close(shape.name)
    else if (this.#tags.length <= this.settings.limits.depth) {
      this.#tags.push({name: shape.name, offset: start, inline})
    }
    this.updateIndentedCode()
  }

  endParagraph(): void {
    this.#paragraphLine = undefined
    while (this.#tags.at(-1)?.inline) this.#tags.pop()
  }

  /** Takes note of a container, unless it is the innermost one already. */
  openContainer(extent: Extent): void {
    if (this.#containers.at(-1)?.extent === extent) return
    this.#containers.push({extent, dissolved: false})
  }

  /** Forgets the containers that have ended, and the tags that were left open in them. */
  closeContainers(): void {
    for (let last = this.#containers.at(-1); last?.extent.end; last = this.#containers.at(-1)) {
      const {start, end} = last.extent
      this.#containers.pop()
      if (last.dissolved) continue
      this.#tags = this.#tags.filter(({offset}) => offset < start.offset || offset >= end.offset)
    }
  }

  protected updateIndentedCode(): void {
    this.hasIndentedCode = !this.#afterTagLine && !this.inComponent
  }

  #close(name: string): void {
    const index = this.#tags.findLastIndex((tag) => tag.name === name)
    const opener = this.#tags[index]
    if (!opener) return

    this.#tags.length = index
    for (const container of this.#containers) {
      container.dissolved ||= container.extent.start.offset > opener.offset
    }
  }
}
