import {type Fault, limitFault} from '../grammar/fault.js'
import type {RdxComponent, RdxError} from '../nodes.js'
import {quote} from '../shared/wording.js'
import type {Context} from './context.js'
import {type Draft, setChildren} from './draft.js'
import {spanning} from './source.js'
import {type Tag, unclosedFault} from './tag.js'

/**
 * Pairs the tags among the children of one parent, last in, first out.
 *
 * The children stay in one flat list until a closer gathers them up. So an opener that is never
 * closed costs only itself, and any nesting takes linear time and no recursion.
 */
export class Pairing {
  /** The children so far. Openers that wait, and closers that had no opener, are still tags. */
  readonly nodes: Draft[] = []
  readonly #context: Context
  readonly #type: RdxComponent['type']
  /** The index in `nodes` of each opener that waits. */
  readonly #open: number[] = []
  // Most parents have no tags, so these two are made when the first comes.
  #counts: Map<string, number> | undefined
  #elements: Set<Draft> | undefined

  constructor(context: Context, type: RdxComponent['type']) {
    this.#context = context
    this.#type = type
  }

  get hasOpeners(): boolean {
    return this.#open.length > 0
  }

  isOpen(name: string): boolean {
    return Boolean(this.#counts?.get(name))
  }

  /** Whether a node is a component that was made here, or the error for a faulty one. */
  isElement(node: Draft): boolean {
    return Boolean(this.#elements?.has(node))
  }

  add(node: Draft): void {
    if (node.type !== 'rdxTag') this.nodes.push(node)
    else if (node.kind === 'empty') this.#addElement(node, [], node)
    else if (node.kind === 'close') this.#close(node)
    // A verbatim component comes with its closer, if it has one.
    else if (this.#context.settings.verbatim.has(node.name)) this.nodes.push(this.#unpaired(node))
    else {
      this.#open.push(this.nodes.push(node) - 1)
      this.#count(node.name, 1)
    }
  }

  /** Turns the tags that found no partner into errors. */
  finish(): Draft[] {
    const {limits} = this.#context.settings
    const tooDeep = this.#open[limits.depth]
    if (tooDeep !== undefined) {
      const {position} = this.nodes[tooDeep] as Tag
      this.nodes[tooDeep] = this.#context.error(limitFault(limits, 'depth'), position)
    }
    return this.#withoutTags(this.nodes)
  }

  #close(closer: Tag): void {
    if (!this.isOpen(closer.name)) {
      this.nodes.push(closer)
      return
    }

    for (let index = this.#open.pop(); index !== undefined; index = this.#open.pop()) {
      const opener = this.nodes[index] as Tag
      this.#count(opener.name, -1)

      if (opener.name === closer.name) {
        const children = this.#withoutTags(this.nodes.splice(index + 1))
        this.nodes.pop()
        this.#addElement(opener, children, closer)
        return
      }
      this.nodes[index] = this.#context.error(misnestedFault(opener, closer), opener.position)
    }
  }

  #addElement(opener: Tag, children: Draft[], closer: Tag): void {
    const {name, attributes, body} = opener
    const position = spanning(opener, closer)
    const fault = opener.fault ?? closer.fault
    const element: RdxComponent | RdxError = fault
      ? this.#context.errorNode(fault, position)
      : {type: this.#type, name, attributes, children: [], position}

    if (element.type !== 'rdxError') {
      setChildren(element, children)
      if (body !== undefined) element.body = body
    }
    this.nodes.push(element)
    this.#elements ??= new Set()
    this.#elements.add(element)
  }

  #withoutTags(nodes: Draft[]): Draft[] {
    for (let index = 0; index < nodes.length; index++) {
      const node = nodes[index] as Draft
      if (node.type === 'rdxTag') nodes[index] = this.#unpaired(node)
    }
    return nodes
  }

  #unpaired(tag: Tag): RdxError {
    if (tag.fault) return this.#context.errorNode(tag.fault, tag.position)
    const fault = tag.kind === 'open' ? unclosedFault(tag.name) : unexpectedCloserFault(tag)
    return this.#context.error(fault, tag.position)
  }

  #count(name: string, change: number): void {
    this.#counts ??= new Map()
    this.#counts.set(name, (this.#counts.get(name) ?? 0) + change)
  }
}

function misnestedFault(opener: Tag, closer: Tag): Fault {
  const {line, column} = closer.position.start
  return {
    ruleId: 'misnested-tag',
    reason:
      `${quote(`<${opener.name}>`)} is still open at ${quote(`</${closer.name}>`)} ` +
      `(${line}:${column}); add ${quote(`</${opener.name}>`)} before that`
  }
}

function unexpectedCloserFault({name}: Tag): Fault {
  return {
    ruleId: 'unexpected-closing-tag',
    reason:
      `${quote(`</${name}>`)} closes nothing; remove it, or put it in the same paragraph, ` +
      `list item or quote as its ${quote(`<${name}>`)}`
  }
}
