import type {Nodes} from 'mdast'
import {isComponent, parseFenceInfo} from 'remark-rdx/internal'
import {findAttribute} from './component.js'

/** A kind of thing that has a number. */
export interface Kind {
  /** What a reference calls it, in English. */
  word: string
  /** Kinds with one counter share a sequence: Theorem 1, Lemma 2. */
  counter: string
}

const counters = {
  statement: ['Theorem', 'Lemma', 'Corollary', 'Proposition', 'Conjecture'],
  definition: ['Definition', 'Example', 'Remark']
}

const figure = {word: 'Figure', counter: 'figure'}
const listing = {word: 'Listing', counter: 'listing'}
const equation = {word: 'Equation', counter: 'equation'}

const components = new Map<string, Kind>([
  ['Figure', figure],
  ['TableFigure', {word: 'Table', counter: 'table'}],
  ['Listing', listing],
  ...Object.entries(counters).flatMap(([counter, words]) =>
    words.map((word): [string, Kind] => [word, {word, counter}])
  )
])

export function kindOf(node: Nodes): Kind | undefined {
  if (node.type === 'math') return node.label ? equation : undefined
  if (node.type === 'code') {
    return node.meta?.includes('caption=') && parseFenceInfo(node.meta, '').caption
      ? listing
      : undefined
  }
  if (!isComponent(node)) return undefined
  return node.name === 'Diagram' && findAttribute(node, 'caption')
    ? figure
    : components.get(node.name)
}

declare module 'mdast' {
  interface Data {
    /** The number of a figure, a theorem, an equation or the like, such as `2` or `1.2`. */
    rdxNumber?: string | undefined
  }
}
