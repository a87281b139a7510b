// What the page and the worker send each other.

import type {Draft} from '../draft.js'
import type {Problem} from '../problem.js'

export type View = 'preview' | 'html' | 'mdast' | 'hast' | 'ast'

export interface Job {
  draft: Draft
  /** Only the view that shows is made, since the trees of a long page are very long. */
  view: View
  /** Whether trees show where each node is. */
  positions: boolean
}

export interface Result {
  view: View
  /** HTML or JSON. */
  text: string
  problems: Problem[]
}

/** A result has the number of its job. */
export interface Numbered<Value> {
  id: number
  value: Value
}
