import type {Element, ElementContent, Root} from 'hast'
import type {RdxValue} from 'remark-rdx'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'

/** One use of a component, as plain JSON. */
export interface ComponentData {
  name: string
  /** Typed, with variables resolved and script URLs taken out. */
  props: Record<string, RdxValue>
  /** Whether it stands inside a sentence. */
  inline: boolean
  /** The text of a verbatim component. */
  body?: string
}

/** A component inside another. */
export interface ChildComponent extends ComponentData {
  /** What it rendered to. These same nodes are in the parent's `children`, or inside them. */
  nodes: ElementContent[]
}

export interface ComponentContext extends Omit<ComponentData, 'props'> {
  /** The components inside this one, in order, without those that they hold in turn. */
  childComponents: ChildComponent[]
  /** What would be rendered without the function, with its position. It may be returned. */
  element: Element
  file: VFile
  /**
   * Puts a warning on the file, at this component. To report an error, throw.
   *
   * @param ruleId Defaults to `'component-warning'`.
   */
  warn(reason: string, ruleId?: string): VFileMessage
}

/** A string is text. Nothing (`null` or `undefined`) leaves the component out. */
export type ComponentResult = Root | ElementContent | ElementContent[] | string | null | undefined

/** Renders a component. Its children are rendered first, and its result is not cleaned. */
// biome-ignore lint/suspicious/noExplicitAny: a table of components holds props of every shape.
export type Component<Props = any> = (
  props: Props,
  children: ElementContent[],
  context: ComponentContext
) => ComponentResult | PromiseLike<ComponentResult>

declare module 'hast' {
  interface ElementData {
    /** On a component that no function rendered. */
    rdx?: ComponentData | undefined
  }
}
