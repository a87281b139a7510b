import type {Root} from 'hast'
import {raw} from 'hast-util-raw'
import type {VFile} from 'vfile'
import {parsePlain} from './plain.js'

export interface RawOptions {
  /** With a file, the result has positions. */
  file?: VFile | undefined
  /** Types of nodes that are kept as they are, while their children are parsed on their own. */
  passThrough?: string[] | undefined
}

/**
 * The tree that a browser would build from this one's HTML, `raw` nodes included.
 *
 * Import it as `#raw`: a browser gets `browser/raw.ts`, and so 55 KB less.
 */
export function parseRaw(tree: Root, options: RawOptions): Root {
  const children = parsePlain(tree.children, options.file !== undefined)
  return children ? {type: 'root', children} : (raw(tree, options) as Root)
}
