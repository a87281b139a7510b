import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx-jsx'
import type {RdxValue} from 'remark-rdx'
import {whyReserved} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ComponentData} from '../component.js'
import {quote, type State} from '../state.js'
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
    const keeps = (key: string, nested: boolean): boolean => {
      const why = whyReserved(key, nested)
      if (!why) return true
      const reason = `Removed ${quote(key)} from ${quote(`<${component}>`)}, since ${why}`
      state.warn('removed-html', `${reason}; use another name`, place)
      return false
    }

    if (!keeps(name, false)) return []
    const kept = filterKeys(value, (key) => keeps(key, true))
    return {type: 'mdxJsxAttribute', name, value: valueExpression(kept)}
  })
}

function filterKeys(value: RdxValue, keeps: (key: string) => boolean): RdxValue {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map((item) => filterKeys(item, keeps))
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) =>
      keeps(key) ? [[key, filterKeys(item, keeps)]] : []
    )
  )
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
