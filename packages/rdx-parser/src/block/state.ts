import type {Parent, Root, RootContent} from 'mdast'
import {
  type Context,
  type Draft,
  draftsOf,
  type Extent,
  OpenBlocks,
  type Range,
  rangeOf
} from 'remark-rdx/internal/parsing'
import type {Phrasing} from '../inline/types.js'
import {Gap} from './gap.js'
import type {Line} from './line.js'
import type {Container, Leaf} from './types.js'

/** The tree so far, and what is open in it. */
export class BlockState {
  readonly context: Context
  readonly root: Root = {type: 'root', children: []}
  readonly blocks: OpenBlocks
  readonly gap = new Gap()
  readonly containers: Container[] = []
  leaf: Leaf | undefined

  /** The text that is parsed once all definitions are known. */
  readonly phrasing: Phrasing[] = []
  readonly definitions = new Set<string>()
  readonly footnotes = new Set<string>()

  /** What this line has had of its containers, that the gap has yet to hear of. */
  marker: 'footnote' | 'quote' | undefined
  /** The line that was last not indented enough to go on in a description. */
  descriptionEnd: Line | undefined
  /** The line that a table was last offered. */
  tableEnd: Line | undefined
  /** Where a paragraph has to start to be a task: on a list item's line, or on the next. */
  taskLine: number | undefined

  readonly #extents: Extent[] = []

  constructor(context: Context) {
    this.context = context
    this.blocks = new OpenBlocks(context.source.text, context.settings)
  }

  get parent(): Parent {
    const container = this.containers.at(-1)
    return container ? (container.item ?? container.node) : this.root
  }

  /** The most indentation that a marker or a fence can have. */
  get maxIndent(): number {
    return this.blocks.hasIndentedCode ? 3 : Number.POSITIVE_INFINITY
  }

  range(start: number, end: number): Range {
    return this.context.source.range(start, end)
  }

  add(node: Draft): void {
    draftsOf(this.parent).push(node)
  }

  closeLeaf(cutOff: boolean): void {
    const {leaf} = this
    this.leaf = undefined
    leaf?.close(cutOff)
  }

  openContainer(container: Container): void {
    const extent = {start: rangeOf(container.node).start, end: undefined}
    this.endGap()
    this.add(container.node as RootContent)
    this.containers.push(container)
    this.#extents.push(extent)
    this.blocks.openContainer(extent)
  }

  /** Closes all but `count` containers. Each ends before the line endings at its end, if any. */
  closeContainers(count: number, offset: number): void {
    while (this.containers.length > count) {
      const container = this.containers.pop() as Container
      const inside = this.gap.split()
      const end = this.context.source.point(this.gap.start ?? offset)

      rangeOf(container.node).end = (this.#extents.pop() as Extent).end = end
      container.close?.(inside)
      if (!container.keepsBlankLines && inside.hasBlankLine) this.#loosenItem()
    }
  }

  /** Tells the gap of the markers that this line started with. */
  passMarkers(): void {
    if (this.marker === 'quote') this.gap.addQuoteMarker()
    else if (this.marker) this.endGap()
    this.marker = undefined
  }

  /** Something comes that is not white space. */
  endGap(): void {
    if (this.containers.length > 0 && this.gap.hasBlankLine) this.#loosenItem()
    this.gap.clear()
  }

  #loosenItem(): void {
    const item = this.containers.findLast((container) => container.keepsBlankLines)?.item
    if (item) item.spread = true
  }
}
