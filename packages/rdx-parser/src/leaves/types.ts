import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'

/** A kind of leaf block. Both functions get a line that starts with one of its characters. */
export interface LeafConstruct {
  /** Whether it starts here, which not all do under a line of a paragraph. */
  starts(state: BlockState, line: Line, inParagraph: boolean): boolean
  /** If it starts here, adds its node or sets `state.leaf`. */
  open(state: BlockState, line: Line): boolean
}
