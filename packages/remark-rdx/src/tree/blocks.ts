import type {List, ListItem, Paragraph, Parent} from 'mdast'
import type {DefListDescription, DefListTerm} from '../nodes.js'
import type {Context} from './context.js'
import {type Draft, draftsOf, isParent, isTag, setChildren} from './draft.js'
import {splitHtml} from './html.js'
import {cutList, endAtLastChild, updateSpread} from './list.js'
import {readMathLabel} from './math.js'
import {Pairing} from './pairing.js'
import {placeParagraph, type Surroundings} from './paragraph.js'
import {pairPhrasing} from './phrasing.js'
import {spanning} from './source.js'

/** Pairs the tags below a node whose content is blocks. */
export function pairBlocks(context: Context, parent: Parent): void {
  new Blocks(context, parent, undefined).pair()
}

/** Parents of blocks that no closer reaches out of, unlike a list's. The last is remark-directive's. */
const plainContainers = new Set(['blockquote', 'footnoteDefinition', 'containerDirective'])

/** The children of one parent, on their way from tags to components. */
class Blocks implements Surroundings {
  readonly #context: Context
  readonly #parent: Parent
  /** The blocks around a list item or a description, whose components its closers may close. */
  readonly #outer: Blocks | undefined
  readonly #pairing: Pairing
  /** What is still to be done, last first. */
  readonly #queue: Draft[]
  /** A closer that belongs to the outer blocks, and all that has come after it. */
  #lifted: Draft[] | undefined
  #lastClosers: Map<string, number> | undefined

  constructor(context: Context, parent: Parent, outer: Blocks | undefined) {
    this.#context = context
    this.#parent = parent
    this.#outer = outer
    this.#pairing = new Pairing(context, 'rdxFlowComponent')
    this.#queue = draftsOf(parent).toReversed()
  }

  /** Finishes the parent, and gives what has to be lifted out of it. */
  pair(): Draft[] | undefined {
    while (!this.#lifted && this.#queue.length > 0) this.#take(this.#queue.pop() as Draft)
    setChildren(this.#parent, this.#pairing.finish())
    if (!this.#lifted) return

    endAtLastChild(this.#context, this.#parent)
    return [...this.#lifted, ...this.#queue.reverse()]
  }

  add(node: Draft): void {
    const closesOuter =
      isTag(node, 'close') && !this.#pairing.isOpen(node.name) && this.#outer?.isOpen(node.name)
    if (closesOuter) this.#lifted ??= []

    if (this.#lifted) this.#lifted.push(node)
    else this.#pairing.add(node)
  }

  isOpen(name: string): boolean {
    return this.#pairing.isOpen(name) || Boolean(this.#outer?.isOpen(name))
  }

  closesLater(name: string, offset: number): boolean {
    this.#lastClosers ??= new Map(
      draftsOf(this.#parent).flatMap((node) =>
        isTag(node, 'close') ? [[node.name, node.position.start.offset] as const] : []
      )
    )
    return !this.isOpen(name) && (this.#lastClosers.get(name) ?? -1) >= offset
  }

  get #inComponent(): boolean {
    return this.#pairing.hasOpeners || (this.#outer ? this.#outer.#inComponent : false)
  }

  #take(node: Draft): void {
    const context = this.#context

    if (node.type === 'paragraph') this.#takeParagraph(node)
    else if (node.type === 'list') this.#takeList(node)
    else if (node.type === 'defListDescription') this.#takeDescription(node, undefined)
    else if (node.type === 'math') this.add(readMathLabel(context, node))
    else if (node.type === 'html') {
      for (const piece of splitHtml(context, node, this.#inComponent)) this.add(piece)
    } else {
      if (isParent(node))
        (plainContainers.has(node.type) ? pairBlocks : pairPhrasing)(context, node)
      this.add(node)
    }
  }

  #takeParagraph(node: Paragraph): void {
    const next = this.#queue.at(-1)
    if (next?.type === 'defListDescription') {
      const term: DefListTerm = {...node, type: 'defListTerm'}
      pairPhrasing(this.#context, term)
      this.#queue.pop()
      this.#takeDescription(next, term)
      return
    }
    const isTask = typeof (this.#parent as ListItem).checked === 'boolean'
    placeParagraph(this.#context, node, this, isTask && node === this.#parent.children[0])
  }

  #takeDescription(description: DefListDescription, term: DefListTerm | undefined): void {
    const lifted = new Blocks(this.#context, description, this).pair()
    const children = term ? [term, description] : [description]
    const previous = this.#pairing.nodes.at(-1)

    if (previous?.type === 'defList') {
      previous.children.push(...children)
      previous.position = spanning(previous, description)
    } else {
      this.add({type: 'defList', children, position: spanning(term ?? description, description)})
    }
    this.#takeNext(lifted)
  }

  #takeList(list: List): void {
    let lifted: Draft[] | undefined
    const rest = cutList(this.#context, list, (item) => {
      lifted = new Blocks(this.#context, item, this).pair()
      updateSpread(item, Boolean(lifted))
      return Boolean(lifted)
    })
    if (rest) this.#queue.push(rest)
    this.#takeNext(lifted)
    this.add(list)
  }

  #takeNext(nodes: Draft[] | undefined): void {
    for (const node of nodes?.toReversed() ?? []) this.#queue.push(node)
  }
}
