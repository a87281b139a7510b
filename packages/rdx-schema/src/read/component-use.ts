import type {RdxValue} from 'remark-rdx'
import type {Node, Position} from 'unist'

/** One use of a component: all that the rules know of it, whichever kind of tree it stands in. */
export interface ComponentUse {
  /** For the `ancestors` of a message. Rules do not read it. */
  node: Node
  name: string
  place: Position | undefined
  /** By name. Of two with one name, the last. */
  attributes: Map<string, AttributeUse>
  /** Whether JSX's `{...props}` may give it more. */
  hasSpread?: boolean
  /** Whether anything but white space and comments stands between its tags. */
  hasContent: boolean
  /** The components in it, through any Markdown but through no other component. */
  children: ComponentUse[]
}

interface AttributeUse {
  /** `undefined` when the value is only known at render time, as a variable's is. */
  value: RdxValue | undefined
  /** `undefined` when no author wrote it. */
  place: Position | undefined
}
