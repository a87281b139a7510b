import {valueToEstree} from 'estree-util-value-to-estree'
import type {MdxJsxAttributeValueExpression} from 'mdast-util-mdx-jsx'
import type {RdxValue} from 'remark-rdx'

/** A prop's value for MDX. It is built as a tree of literals, so no text is ever read as code. */
export function valueExpression(value: RdxValue): MdxJsxAttributeValueExpression {
  const statement = {type: 'ExpressionStatement', expression: valueToEstree(value)} as const
  return {
    type: 'mdxJsxAttributeValueExpression',
    value: JSON.stringify(value),
    data: {estree: {type: 'Program', sourceType: 'module', body: [statement]}}
  }
}
