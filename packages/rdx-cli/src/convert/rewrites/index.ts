import type {Nodes} from 'mdast'
import {spanOf} from '../draft.js'
import {type Context, isElement, type State} from '../state.js'
import {destination} from './destination.js'
import {element} from './element.js'
import {expression} from './expression.js'
import {markdownInHtml} from './markdown-in-html.js'
import {mayHoldMath, text} from './text.js'

type Rewrites = {
  [Type in Nodes['type']]?: (state: State, node: Nodes & {type: Type}, context: Context) => void
}

/** Imports and exports are not here: they come last, when it is known what has used them. */
const rewrites: Rewrites = {
  definition: destination,
  image: destination,
  link: destination,
  mdxFlowExpression: expression,
  mdxJsxFlowElement: element,
  mdxJsxTextElement: element,
  mdxTextExpression: expression,
  text
}

const top: Context = {
  inHtml: false,
  inRawText: false,
  inTable: false,
  nearMath: false,
  oneLine: false
}

export function rewrite(state: State, node: Nodes, outer = top): void {
  const context = {...outer, inHtml: outer.inHtml || state.inHtml.has(node)}
  const handle = rewrites[node.type] as ((...input: [State, Nodes, Context]) => void) | undefined
  const isHtmlNow = context.inHtml && markdownInHtml(state, node)
  if (!isHtmlNow) handle?.(state, node, context)
  if (!('children' in node)) return

  const source = () => state.draft.slice(spanOf(node))
  // An escape in a bare address would become part of it.
  if (node.type === 'link' && !source().startsWith('[')) return
  if (node.type === 'tableCell') context.inTable = true
  if (node.type === 'tableCell' || node.type === 'heading') context.oneLine = true
  if (node.type === 'tableCell' || node.type === 'heading' || node.type === 'paragraph') {
    context.nearMath = mayHoldMath(source())
  }
  if (isElement(node) && /^(?:script|style)$/.test(node.name ?? '')) context.inRawText = true
  for (const child of node.children) rewrite(state, child, context)
}
