import type {MdxJsxAttribute} from 'mdast-util-mdx'
import {unescapePipes} from 'remark-rdx/internal'
import {addBesideTag, keep} from '../comment.js'
import {spanOf} from '../draft.js'
import {type Reading, readExpression} from '../read-value.js'
import type {Context, Element, State} from '../state.js'

export type Attribute = Element['attributes'][number]

export function readAttribute({scope}: State, {value}: MdxJsxAttribute, context: Context): Reading {
  if (typeof value === 'string') {
    return {type: 'value', value: context.inTable ? unescapePipes(value) : value}
  }
  return value ? readExpression(scope, value.data?.estree) : {type: 'value', value: true}
}

/** Reports an attribute that has to leave its tag, and keeps it in a comment beside that. */
export function keepAttribute(
  state: State,
  node: Element,
  attribute: Attribute,
  problem = 'needs code',
  advice = 'give it a plain value, or move the code into a component'
): undefined {
  const what = 'name' in attribute ? `\`${attribute.name}\`` : 'The spread'
  const text = keep(state, spanOf(attribute), `${what} on \`<${node.name}>\` ${problem}`, advice)
  addBesideTag(state, node, text)
}
