import type {RdxValue} from 'remark-rdx'
import type {Position} from 'unist'
import type {Fault} from '../diagnostic.js'
import type {ComponentUse} from '../read/component-use.js'

/** The prop that a rule looks at. */
export interface PropUse {
  subject: ComponentUse
  name: string
  /** Of the attribute, or of the component when there is none. */
  place: Position | undefined
}

/** What is wrong with a prop, or the default that stands in for it. */
export interface PropOutcome {
  fault?: Fault | undefined
  default?: RdxValue | undefined
}
