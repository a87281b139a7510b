import type {RdxValue} from 'remark-rdx'
import {attributeText, escapePipes, isAttributeName} from 'remark-rdx/internal'
import {isMultiline, spanOf} from '../draft.js'
import type {Identity} from '../identify.js'
import {hoist} from '../scope.js'
import {type Context, type Element, type State, tagsOf} from '../state.js'
import {type Attribute, keepAttribute, readAttribute} from './attribute.js'

/** Rewrites a component's opening tag a part at a time, so that it keeps its lines. */
export function component(state: State, node: Element, identity: Identity, context: Context): void {
  const {draft} = state
  const {name, src, from} = identity
  const {opener, closer} = tagsOf(state, node)
  if (from) state.needed.set(name, from)

  let end =
    opener.start + (/^<(?:[^\s/>{.:]|\s*[.:]\s*)*/.exec(draft.slice(opener))?.[0].length ?? 0)
  const source = src ? ` ${attributeText({name: 'src', value: src})}` : ''
  draft.replace({start: opener.start, end}, `<${name}${source}`)

  for (const attribute of node.attributes) {
    const span = spanOf(attribute)
    const text = src
      ? keepAttribute(
          state,
          node,
          attribute,
          'cannot be passed to an included page',
          'use a variable'
        )
      : convertAttribute(state, node, attribute, context)

    if (text === undefined) draft.replace({start: end, end: span.end}, '')
    else draft.replace(span, span.start === end ? ` ${text}` : text)
    end = span.end
  }

  const rest = {start: end, end: opener.end}
  if (closer) draft.replace(closer, `</${name}>`)
  else if (!draft.slice(rest).endsWith('/>')) draft.replace(rest, ' />')
}

/** The attribute in RDX, or nothing if it leaves the tag. */
function convertAttribute(state: State, node: Element, attribute: Attribute, context: Context) {
  if (attribute.type !== 'mdxJsxAttribute') return keepAttribute(state, node, attribute)
  if (!isAttributeName(attribute.name)) {
    const advice = 'use letters, digits, `_` and `-`, or leave it to the component'
    return keepAttribute(state, node, attribute, 'is not a name that RDX allows', advice)
  }

  const hasClass = () => node.attributes.some((other) => 'name' in other && other.name === 'class')
  const name = attribute.name === 'className' && !hasClass() ? 'class' : attribute.name
  const reading = readAttribute(state, attribute, context)
  if (reading.type === 'empty') return
  if (reading.type === 'code') return keepAttribute(state, node, attribute)
  if (reading.type === 'variable') return attributeText({name, variable: reading.path})

  const {value} = reading
  const typed = state.draft.slice(spanOf(attribute)).slice(attribute.name.length)
  if (meansTheSame(typed, value)) return name + typed
  // A heading or a cell ends at any line ending, and a paragraph at a blank line.
  const breaksOut = context.oneLine ? /[\r\n]/ : /\n[ \t]*[\r\n]|\r[ \t]*\r/
  if (node.type === 'mdxJsxTextElement' && typeof value === 'string' && breaksOut.test(value)) {
    if (!state.scope.takesKeys) {
      const problem = 'has line breaks that a tag cannot hold here'
      return keepAttribute(state, node, attribute, problem, 'put it in the frontmatter')
    }
    return attributeText({name, variable: hoist(state.scope, `${node.name}_${name}`, value)})
  }

  let text = attributeText({name, value})
  if (typeof value === 'object' && value !== null && isMultiline(typed)) {
    const unit = /[\r\n]\t/.test(typed) ? '\t' : '  '
    const json = JSON.stringify(value, undefined, unit)
    text = Array.isArray(value) ? `${name}={{${json}}}` : `${name}={${json}}`
  }
  // A string's later lines lose the indentation of the tag's line. JSON goes by its own line.
  const anchor = typeof value === 'string' ? node : attribute
  return state.lines.continued(context.inTable ? escapePipes(text) : text, spanOf(anchor).start)
}

/** Whether RDX reads the `=` and the value, as they were typed, as this value. */
function meansTheSame(typed: string, value: RdxValue): boolean {
  if (typeof value === 'string') {
    return !/[\\\r\n]/.test(value) && [`="${value}"`, `='${value}'`].includes(typed)
  }
  if (typed === '') return true
  if (!typed.startsWith(typeof value === 'object' && value !== null ? '={{' : '={')) return false
  try {
    JSON.parse(typed.slice(2, -1))
    return true
  } catch {
    return false
  }
}
