import type {MdxFlowExpression, MdxTextExpression} from 'mdast-util-mdx'
import {comment, flatten, keep} from '../comment.js'
import {type Span, spanOf} from '../draft.js'
import {escapeHtml, escapeMarkdown} from '../escape.js'
import {readExpression} from '../read-value.js'
import type {Context, State} from '../state.js'

type Expression = MdxFlowExpression | MdxTextExpression

type Content =
  {type: 'text'; value: string} | {type: 'variable'; path: string} | {type: 'comment' | 'code'}

/** `{'text'}` becomes text, `{name}` a variable, and a comment or code an HTML comment. */
export function expression(state: State, node: Expression, context: Context): void {
  const span = spanOf(node)
  const content = readContent(state, node)
  const inText = node.type === 'mdxTextExpression'

  if (content.type === 'text') writeText(state, span, content.value, context)
  else if (content.type === 'variable') state.draft.replace(span, `{$${content.path}}`)
  else {
    const text =
      content.type === 'code'
        ? keep(state, span, 'This expression needs code', 'use a variable or a component')
        : convertComment(state, node, context)
    state.draft.replace(span, inText ? flatten(text) : text)
  }
}

/** What an expression will be, for laying out the lines around it. */
export function shownAs(state: State, node: Expression): 'text' | 'comment' | 'nothing' {
  const content = readContent(state, node)
  if (content.type === 'text') return /[^ \t\r\n]/.test(content.value) ? 'text' : 'nothing'
  return content.type === 'variable' ? 'text' : 'comment'
}

function readContent({scope}: State, {data}: Expression): Content {
  const reading = readExpression(scope, data?.estree)
  if (reading.type === 'code') return reading
  if (reading.type === 'empty') {
    return data?.estree?.comments?.length ? {type: 'comment'} : {type: 'text', value: ''}
  }

  const {value} = reading
  if (typeof value === 'object' && value !== null) return {type: 'code'}
  // JSX shows nothing for these, where a variable would show a word.
  if (typeof value === 'boolean' || value === null) return {type: 'text', value: ''}
  return reading.type === 'variable' ? reading : {type: 'text', value: String(value)}
}

function convertComment({lines}: State, node: Expression, context: Context): string {
  const inside = lines.slice(spanOf(node)).slice(1, -1)
  const isOneBlock = node.data?.estree?.comments?.length === 1
  const text = (isOneBlock && /^\s*\/\*([\s\S]*)\*\/\s*$/.exec(inside)?.[1]) || inside
  // This is how Docusaurus writes a heading's id in strict MDX.
  const id = context.oneLine && !context.inTable && /^\s*(#[^\s{}]+)\s*$/.exec(text)?.[1]
  return id ? `{${id}}` : comment(text)
}

function writeText({draft, lines}: State, span: Span, value: string, context: Context): void {
  if (context.inRawText) {
    draft.replace(span, lines.continued(value, span.start))
  } else if (/[^ \t]/.test(value)) {
    draft.replace(span, context.inHtml ? escapeHtml(value) : escapeMarkdown(value))
  } else {
    // A line ending is a space already, and two spaces before one would be a break.
    const line = lines.at(span.start)
    const before = draft.source.slice(lines.start(line), span.start)
    const endsLine = /[ \t]*(?:[\r\n]|$)/y
    endsLine.lastIndex = span.end
    const isLast = endsLine.test(draft.source)
    const isFirst = lines.isFirst(span.start)
    const space = isLast && !isFirst ? before.length - before.trimEnd().length : 0
    draft.replace({...span, start: span.start - space}, isLast || isFirst ? '' : value)
  }
}
