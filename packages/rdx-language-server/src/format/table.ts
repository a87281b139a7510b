import type {Table} from 'mdast'
import {gfmTableToMarkdown} from 'mdast-util-gfm-table'
import type {Handle} from 'mdast-util-to-markdown'
import {lineWidth, type Restyle} from './context.js'
import {widthOf} from './width.js'

const aligned = gfmTableToMarkdown({stringLength: widthOf}).handlers?.table as Handle
const compact = gfmTableToMarkdown({tablePipeAlign: false}).handlers?.table as Handle

/** Columns line up if the table then fits. In a wider one, padding only makes lines wrap. */
export const table: Restyle = () => (node: Table, parent, state, info) => {
  const fits = (line: string) => info.lineShift + widthOf(line) <= lineWidth
  const plain = compact(node, parent, state, info)
  // One long cell would be padded to in every row, only to be thrown away.
  if (!plain.split('\n').every(fits)) return plain

  const text = aligned(node, parent, state, info)
  return fits(text.split('\n', 1)[0] ?? '') ? text : plain
}
