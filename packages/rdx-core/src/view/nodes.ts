// The view tree: hast that is ready for a framework. It is plain JSON, with no positions.

import type {Properties} from 'hast'
import type {ComponentData} from 'rehype-rdx'

export interface ViewRoot {
  type: 'root'
  children: ViewNode[]
}

export type ViewNode = ViewElement | ViewText

export interface ViewText {
  type: 'text'
  value: string
}

export interface ViewElement {
  type: 'element'
  /** For a component, its name. */
  tagName: string
  /** By their hast names. A component has none. */
  properties: Properties
  children: ViewNode[]
  data?: {
    /** On a component that the host renders. */
    rdx?: Omit<ComponentData, 'body'>
    /** Where that was written, as `file:line:column`, if a build adapter asked. */
    rdxPlace?: string
    /** On an element that is marked `dataRdxError`. */
    rdxFault?: Fault
  }
}

/** Something that could not be rendered. */
export interface Fault {
  /** Such as `'unclosed-tag'`, `'missing-prop'` or `'component-error'`. */
  ruleId: string
  /** What is wrong, and how to fix it. */
  message: string
  /** The text that could not be read, if the fault is one of syntax. */
  source?: string
  /** Whether it stands inside a sentence, where only phrasing content is valid. */
  inline: boolean
}
