import type {Node as EstreeNode, ObjectExpression} from 'estree'
import type {MdxJsxAttribute, MdxJsxFlowElement, MdxJsxTextElement} from 'mdast-util-mdx'
import type {RdxValue} from 'remark-rdx'
import {isAttributeName} from 'remark-rdx/internal'
import type {ComponentUse} from './component-use.js'

/** The props of an element of an MDX page. A literal has a value; any other expression has none. */
export function readJsxProps({
  attributes
}: MdxJsxFlowElement | MdxJsxTextElement): Pick<ComponentUse, 'attributes' | 'hasSpread'> {
  const named = attributes.filter((attribute) => attribute.type === 'mdxJsxAttribute')
  // `key`, and directives such as Astro's `client:load`, are for the host and not the component.
  const props = named.filter(({name}) => name !== 'key' && isAttributeName(name))

  return {
    attributes: new Map(
      props.map(({name, value, position}) => [name, {value: readValue(value), place: position}])
    ),
    hasSpread: named.length < attributes.length
  }
}

function readValue(value: MdxJsxAttribute['value']): RdxValue | undefined {
  if (value === null || value === undefined) return true
  if (typeof value === 'string') return value
  const statement = value.data?.estree?.body[0]
  return statement?.type === 'ExpressionStatement' ? literal(statement.expression) : undefined
}

function literal(node: EstreeNode | null): RdxValue | undefined {
  switch (node?.type) {
    case 'Literal':
      return 'regex' in node || 'bigint' in node ? undefined : node.value
    case 'TemplateLiteral':
      return node.expressions.length === 0 ? (node.quasis[0]?.value.cooked ?? undefined) : undefined
    case 'UnaryExpression': {
      const value = literal(node.argument)
      if (typeof value !== 'number') return undefined
      return node.operator === '-' ? -value : node.operator === '+' ? value : undefined
    }
    case 'ArrayExpression': {
      const items = node.elements.map(literal)
      return items.every((item) => item !== undefined) ? items : undefined
    }
    case 'ObjectExpression':
      return objectLiteral(node)
    default:
      return undefined
  }
}

function objectLiteral({properties}: ObjectExpression): RdxValue | undefined {
  const entries: Array<[string, RdxValue]> = []

  for (const property of properties) {
    if (property.type !== 'Property' || property.computed) return undefined
    const {key} = property
    const value = literal(property.value)
    if (value === undefined) return undefined
    entries.push([key.type === 'Identifier' ? key.name : String(literal(key)), value])
  }
  return Object.fromEntries(entries)
}
