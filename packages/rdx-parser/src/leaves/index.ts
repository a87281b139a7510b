import type {Line} from '../block/line.js'
import type {BlockState} from '../block/state.js'
import {openConstruct} from './constructs.js'
import {startFrontmatter} from './frontmatter.js'
import {isIndentedCode, startIndentedCode} from './indented-code.js'
import {OpenParagraph} from './paragraph.js'

/** Starts the block that a line begins. The line is not blank, and no leaf is open. */
export function startLeaf(state: BlockState, line: Line): void {
  if (isIndentedCode(state, line)) {
    startIndentedCode(state, line)
    return
  }
  if (line.contentStart === 0 && startFrontmatter(state, line)) return
  if (openConstruct(state, line)) return
  state.leaf = new OpenParagraph(state, line)
}
