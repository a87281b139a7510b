import type {ListItem, Parent} from 'mdast'
import type {Endings} from './gap.js'
import type {Line} from './line.js'

/** A block that holds blocks: a quote, a list, a footnote or a description. */
export interface Container {
  node: Parent
  /** What gets its blocks, if not `node`. */
  item?: ListItem
  /** Blank lines in it are its own, and do not loosen a list item around it. */
  keepsBlankLines: boolean
  /** Reads its part of a later line's start. A function says that a new item starts there. */
  goOn(line: Line): boolean | (() => void)
  /** Called once `node` has its end, with the line endings that are still inside. */
  close?(gap: Endings): void
}

/** A block that holds text, while it can take more lines. */
export interface Leaf {
  /** `closed`: no container starts in it. `paragraph`: only what may interrupt one. */
  openTo: 'all' | 'closed' | 'paragraph'
  /**
   * Gives whether the line is part of it, or `maybe` for a blank line that is if more follows. It
   * may close itself.
   */
  take(line: Line): boolean | 'maybe'
  /** @param cutOff It ends because its container or the document does, and not at a lazy line. */
  close(cutOff: boolean): void
}
