import type {Node, Root} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'

/** The longest line that a tag or a table is given, where there is a choice. */
export const lineWidth = 100

/** What the handlers know about the document that is being written. */
export interface Context {
  /** Its text, with LF line endings. */
  source: string
  parse(text: string): Root
  /** The indexes of the root's children that are to stay as they were typed. */
  kept: ReadonlySet<number>
}

/** Makes the formatter's handler for a node from the writer's own. */
export type Restyle = (handle: Handle, context: Context) => Handle

export function asTyped({position}: Node, {source}: Context): string {
  return source.slice(position?.start.offset ?? 0, position?.end.offset ?? 0)
}
