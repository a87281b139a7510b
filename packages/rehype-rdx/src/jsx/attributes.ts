import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx-jsx'
import {allowedProps, quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ComponentData} from '../component.js'
import type {State} from '../state.js'
import {variableValue} from '../variables.js'
import {valueExpression} from './expression.js'

/** The props of an RDX component, as JSX. */
export function toAttributes(
  {name: component, props}: ComponentData,
  position: Position | undefined,
  state: State
): MdxJsxAttribute[] {
  return Object.entries(props).flatMap(([name, value]) => {
    const place = (position && state.source?.attributePlace(position, name)) ?? position
    const kept = allowedProps({[name]: value}, (key, why) => {
      const reason = `Removed ${quote(key)} from ${quote(`<${component}>`)}, since ${why}`
      state.warn('removed-prop', `${reason}; use another name`, place)
    })

    return Object.values(kept).map((item) => ({
      type: 'mdxJsxAttribute',
      name,
      value: valueExpression(item)
    }))
  })
}

/** An element of an MDX page, with values in place of the variables in its attributes. */
export function fillAttributes<Node extends MdxJsxFlowElement | MdxJsxTextElement>(
  node: Node,
  state: State
): Node {
  const attributes = node.attributes.flatMap((attribute): Node['attributes'] => {
    const path: string | undefined = Object(attribute.data).rdxVariable
    if (attribute.type !== 'mdxJsxAttribute' || !path) return [attribute]
    const value = variableValue(path, attribute.position, state)
    return value === undefined ? [] : [{...attribute, value: valueExpression(value)}]
  })
  return {...node, attributes}
}
