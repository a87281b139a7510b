import type {ParseContext, Point, Token} from 'micromark-util-types'
import {OpenBlocks} from '../grammar/open-blocks.js'
import type {Settings} from '../options.js'

const states = new WeakMap<ParseContext, BlockState>()

/** What the block constructs of one parse share, and their way to switch micromark's own off. */
export class BlockState extends OpenBlocks {
  /** The last line that was not indented enough to go on in a description. */
  descriptionEndLine: number | undefined
  /** The token of the paragraph being read. */
  paragraph: Token | undefined
  /** Puts back the events that were set aside. */
  restoreEvents: (() => void) | undefined

  readonly #disabled: string[]
  readonly #ownDisabled = new Set<string>()

  private constructor(parser: ParseContext, source: string, settings: Settings) {
    super(source, settings)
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

  protected override updateIndentedCode(): void {
    super.updateIndentedCode()
    this.disable('codeIndented', !this.hasIndentedCode)
  }
}

export function lineStartOf({offset, column}: Point): number {
  return offset - column + 1
}
