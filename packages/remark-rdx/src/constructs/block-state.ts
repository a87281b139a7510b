import type {ParseContext, Point, Token} from 'micromark-util-types'
import type {Lookahead, TagSpan} from '../grammar/lookahead.js'
import type {Settings} from '../options.js'

interface OpenTag {
  name: string
  offset: number
  /** It was opened inside a sentence, so it ends with its paragraph. */
  inline: boolean
}

interface OpenContainer {
  token: Token
  /** It holds the closer of a component around it, so what follows will be lifted out of it. */
  dissolved: boolean
}

const states = new WeakMap<ParseContext, BlockState>()

/**
 * What the block constructs of one parse know between lines.
 *
 * Tags are paired later, on the tree. This only follows them closely enough to know whether a line
 * is inside a component, where there is no indented code.
 */
export class BlockState {
  /** Where the last line of the paragraph being read starts, if there is one. */
  paragraphLine: number | undefined
  /** Where a `: ` is known to start a description. */
  descriptionStart: number | undefined
  /** The last line that was not indented enough to go on in a description. */
  descriptionEndLine: number | undefined
  /** No blank line has come since a line of tags. */
  afterTagLine = false

  readonly source: string
  readonly settings: Settings
  readonly #disabled: string[]
  readonly #ownDisabled = new Set<string>()
  readonly #tags: OpenTag[] = []
  readonly #containers: OpenContainer[] = []

  private constructor(parser: ParseContext, source: string, settings: Settings) {
    this.source = source
    this.settings = settings
    this.#disabled = parser.constructs.disable.null ?? []
  }

  static create(parser: ParseContext, source: string, settings: Settings): void {
    states.set(parser, new BlockState(parser, source, settings))
  }

  static find(parser: ParseContext): BlockState | undefined {
    return states.get(parser)
  }

  /** The state, which exists from the first character on. */
  static of(parser: ParseContext): BlockState {
    return states.get(parser) as BlockState
  }

  get inComponent(): boolean {
    return this.#tags.some((tag) => !tag.inline)
  }

  get containerDepth(): number {
    return this.#containers.length
  }

  /** How to look ahead from the start of a line's content. */
  lookahead({offset, column}: Point): Lookahead {
    const prefix = this.source.slice(offset - column + 1, offset)
    const quoteDepth = prefix.includes('>') ? prefix.split('>').length - 1 : 0
    return {text: this.source, verbatim: this.settings.verbatim, quoteDepth}
  }

  /** Switches a construct off or on again. micromark reads its list of those as it goes. */
  disable(name: string, disabled: boolean): void {
    if (disabled === this.#ownDisabled.has(name)) return
    if (disabled) {
      this.#ownDisabled.add(name)
      this.#disabled.push(name)
    } else {
      this.#ownDisabled.delete(name)
      this.#disabled.splice(this.#disabled.lastIndexOf(name), 1)
    }
  }

  updateIndentedCode(): void {
    this.disable('codeIndented', this.afterTagLine || this.inComponent)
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
    this.paragraphLine = undefined
    while (this.#tags.at(-1)?.inline) this.#tags.pop()
  }

  /** Takes note of a container, unless it is the innermost one already. */
  openContainer(token: Token): void {
    if (this.#containers.at(-1)?.token !== token) this.#containers.push({token, dissolved: false})
  }

  /** Forgets the containers that have ended, and the tags that were left open in them. */
  closeContainers(): void {
    for (let last = this.#containers.at(-1); last?.token.end; last = this.#containers.at(-1)) {
      const {start, end} = last.token
      this.#containers.pop()
      if (last.dissolved) continue

      const outside = this.#tags.filter(({offset}) => offset < start.offset || offset >= end.offset)
      this.#tags.splice(0, this.#tags.length, ...outside)
    }
  }

  #close(name: string): void {
    const index = this.#tags.findLastIndex((tag) => tag.name === name)
    const opener = this.#tags[index]
    if (!opener) return

    this.#tags.length = index
    for (const container of this.#containers) {
      container.dissolved ||= container.token.start.offset > opener.offset
    }
  }
}
