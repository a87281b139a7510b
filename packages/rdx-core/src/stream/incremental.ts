import type {Root} from 'mdast'
import type {Options, RdxComponent} from 'remark-rdx'
import {resolveOptions, takeMatter} from 'remark-rdx/internal'
import {VFile} from 'vfile'
import {isEqual} from '../view/equal.js'
import {cut, withoutHalfLine} from './cut.js'
import {findFinished} from './finished.js'
import {measureFrontmatter} from './frontmatter.js'
import {fillGaps, type Gap, isSame, withoutGaps} from './gaps.js'
import {countLineEndings} from './lines.js'
import {closeComponents} from './open-components.js'
import {assumeDefinitions, settle} from './references.js'

export interface Parser {
  parse(file: VFile): Root
}

/**
 * A paragraph cannot be parsed in parts. Once more than `length` characters are unfinished, they
 * are parsed again only when they have grown by `share` of the excess, which keeps the cost linear.
 */
const backlog = {length: 4096, share: 1 / 32}

/** Parses a growing text, each time only what is not finished. Its trees share their nodes. */
export class IncrementalParser {
  readonly #parser: Parser
  readonly #settings: ReturnType<typeof resolveOptions>
  /** The end of each gap that did not pass its check. */
  readonly #refused = new Set<number>()
  /** The openers of the components that are open, which are met again with every piece. */
  readonly #tags = new Map<string, RdxComponent | undefined>()
  /** To read any of it copies all of it, as it is joined from pieces. So most pieces do not. */
  #source = ''
  /** The source less its gaps. */
  #rest = ''
  #half = ''
  #isFresh = true
  #gaps: Gap[] = []
  #matter: Record<string, unknown> | undefined
  #tree: Root = {type: 'root', children: [], data: {rdxPartial: true}}
  /** How long the text has to be to be parsed again. */
  #due = 0

  constructor(parser: Parser, options: Options) {
    this.#parser = parser
    this.#settings = resolveOptions(options)
  }

  /** Adds text, and gives the tree so far. */
  push(text: string): Root {
    this.#add(text)
    const source = this.#source
    if (source.length < this.#due || source.length > this.#settings.limits.size) return this.#tree
    if (this.#gaps.length === 0 && !this.#start(source)) return this.#tree

    let tree = this.#parseAround(this.#gaps, this.#rest)
    if (!tree) {
      this.#setGaps(this.#gaps.slice(0, 1))
      tree = this.#parseAround(this.#gaps, this.#rest) as Root
    }
    this.#tree = {...settle(tree, this.#gaps), data: {rdxPartial: true}}
    for (const gap of findFinished(source, tree, this.#gaps)) this.#leaveOut(gap, tree)

    this.#due = source.length + (this.#rest.length - backlog.length) * backlog.share
    return this.#tree
  }

  /** A byte order mark has no offset, and the last character may be the first half of a pair. */
  #add(text: string): void {
    const whole = this.#half + text
    const end = /[\r\uD800-\uDBFF]/.test(whole.slice(-1)) ? -1 : whole.length
    const added = whole.slice(this.#isFresh && whole[0] === '\uFEFF' ? 1 : 0, end)

    this.#isFresh &&= whole === ''
    this.#half = whole.slice(end)
    this.#source += added
    this.#rest += added
  }

  #setGaps(gaps: Gap[]): void {
    this.#gaps = gaps
    this.#rest = withoutGaps(this.#source, gaps)
  }

  /** Makes the root's gap, which holds the frontmatter, as soon as it is known what that is. */
  #start(source: string): boolean {
    const end = measureFrontmatter(source, Boolean(this.#settings.frontmatter))
    if (end === undefined) return false

    const head = source.slice(0, end)
    const host = end > 0 ? this.#parseText(head) : this.#tree
    this.#matter = takeMatter(host, this.#settings)
    this.#setGaps([{start: 0, end, lines: countLineEndings(head), host, content: host.children}])
    return true
  }

  /** Takes a gap if the text parses the same without it, as two lists that it parted would not. */
  #leaveOut(gap: Gap, tree: Root): void {
    if (this.#refused.has(gap.end)) return
    const others = this.#gaps.filter(
      ({start, end, host}) => !isSame(host, gap.host) && (start < gap.start || end > gap.end)
    )
    const gaps = [...others, gap].sort((a, b) => a.start - b.start || a.end - b.end)

    const without = this.#parseAround(gaps, withoutGaps(this.#source, gaps))
    if (isEqual(without?.children, tree.children)) this.#setGaps(gaps)
    else this.#refused.add(gap.end)
    this.#tags.clear()
  }

  #parseAround(gaps: Gap[], rest: string): Root | undefined {
    const preamble = assumeDefinitions(rest)
    const whole = withoutHalfLine(preamble + rest)
    const tail = preamble.length + rest.length - (this.#source.length - (gaps.at(-1)?.end ?? 0))

    let tree = this.#parseText(whole)
    const {text, body} = cut(whole, tree, tail, this.#settings.verbatim)
    if (text !== whole) tree = this.#parseText(text)

    const maxDepth = this.#settings.limits.depth
    closeComponents(tree, {text, body, maxDepth, readTag: (tag) => this.#readTag(tag)})
    const line = countLineEndings(preamble) + 1
    return fillGaps(tree, gaps, {line, column: 1, offset: preamble.length})
  }

  #readTag(tag: string): RdxComponent | undefined {
    if (!this.#tags.has(tag)) {
      const [node] = this.#parseText(tag).children
      this.#tags.set(tag, node?.type === 'rdxFlowComponent' ? node : undefined)
    }
    return this.#tags.get(tag)
  }

  /** The frontmatter goes along, since it names the blueprint, whose plugins may add syntax. */
  #parseText(value: string): Root {
    return this.#parser.parse(
      new VFile({value, data: {rdxPartial: true, matter: this.#matter ?? {}}})
    )
  }
}
