import type {Nodes, Root} from 'mdast'
import type {Point as MdastPoint, Position as MdastPosition} from 'unist'
import {byteOffsets} from './byte-offsets.js'
import {type Definitions, findDefinitions} from './definitions.js'
import {readMacros} from './math/macros.js'
import {createMathParser, type ParseMath} from './math/parse.js'
import type {Point, Position} from './nodes.js'

/** What the handlers know of the whole document. */
export class State {
  readonly definitions: Definitions
  readonly parseMath: ParseMath
  readonly #source: string
  readonly #toBytes: (offset: number) => number
  readonly #hasReturns: boolean

  constructor(tree: Root, source: string, frontmatter: Record<string, unknown> | null) {
    // The offsets of mdast start after a byte order mark.
    this.#source = source.replace(/^\uFEFF/, '')
    this.#toBytes = byteOffsets(this.#source)
    this.#hasReturns = source.includes('\r')
    this.definitions = findDefinitions(tree)
    this.parseMath = createMathParser(readMacros(frontmatter?.['math-macros']))
  }

  /** What a plugin made has no position, and gets an empty one at the start of its parent. */
  position(position: MdastPosition | undefined, parent: Point): Position {
    return position?.start.offset === undefined
      ? {start: {...parent}, end: {...parent}}
      : {start: this.#point(position.start), end: this.#point(position.end)}
  }

  /** A value with line feeds, whichever line endings the document has. */
  text(value: string): string {
    return this.#hasReturns ? value.replace(/\r\n?/g, '\n') : value
  }

  sourceOf({position}: Nodes): string {
    return this.text(this.#source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0))
  }

  #point({line, column, offset = 0}: MdastPoint): Point {
    return {line, column, offset: this.#toBytes(offset)}
  }
}
