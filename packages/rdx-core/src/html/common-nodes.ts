import type {Element, ElementContent, Properties} from 'hast'
import type {Nodes, Parents} from 'mdast'
import type {State} from 'mdast-util-to-hast'

const paddedLineEnding = /[\t ][\n\r]|[\n\r][\t ]/
const lineEnding = /[\n\r]/

/** Three nodes in four are these, just as they were parsed. Any other is left to its handler. */
export function convertCommon(node: Nodes, state: State): ElementContent | undefined {
  const {position} = node
  if (!position || node.data) return undefined

  switch (node.type) {
    case 'text': {
      const value = String(node.value)
      const isPadded = lineEnding.test(value) && paddedLineEnding.test(value)
      return isPadded ? undefined : {type: 'text', value, position}
    }
    case 'inlineCode': {
      const {value} = node
      if (lineEnding.test(value)) return undefined
      return element(node, 'code', {}, [{type: 'text', value, position}])
    }
    case 'paragraph':
      return element(node, 'p', {}, state.all(node))
    case 'strong':
      return element(node, 'strong', {}, state.all(node))
    default:
      return undefined
  }
}

/** An array that is pushed to gets room for 17, and most parents have one child. */
export function convertOnlyChild(parent: Nodes, state: State): ElementContent[] | undefined {
  const {children} = parent as Partial<Parents>
  if (children?.length !== 1) return undefined
  const result = state.one(children[0] as Nodes, parent as Parents) ?? []
  return Array.isArray(result) ? result : [result]
}

export function element(
  {position}: Nodes,
  tagName: string,
  properties: Properties,
  children: ElementContent[]
): Element {
  return position
    ? {type: 'element', tagName, properties, children, position}
    : {type: 'element', tagName, properties, children}
}
