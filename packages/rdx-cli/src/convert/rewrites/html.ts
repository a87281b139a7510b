import {htmlVoidElements} from 'html-void-elements'
import {find, html as htmlSchema, svg as svgSchema} from 'property-information'
import {escapePipes} from 'remark-rdx/internal'
import {isMultiline, spanOf} from '../draft.js'
import {htmlAttribute, oneLine} from '../escape.js'
import {type Identity, isHtmlBlock} from '../identify.js'
import {type Context, type Element, type State, tagsOf} from '../state.js'
import {type Attribute, keepAttribute, readAttribute} from './attribute.js'
import {styleText} from './style.js'

/** In SVG, `/>` does close an element. These are the ones that are commonly written so. */
const svgLeaves = /^(?:circle|ellipse|line|path|polygon|polyline|rect|stop|use)$/

const reactNames = new Map([
  ['defaultChecked', 'checked'],
  ['defaultValue', 'value']
])

/** Writes a JSX tag as an HTML one, on one line: Markdown takes no other for the start of a block. */
export function html(state: State, node: Element, {name, src}: Identity, context: Context): void {
  const {draft, lines} = state
  const {opener, closer} = tagsOf(state, node)
  const attributes = node.attributes.map((item) => convertAttribute(state, node, item, context))
  const parts = [`<${name}`, src && htmlAttribute('src', src), ...attributes].filter(Boolean)
  const staysEmpty = htmlVoidElements.includes(name) || svgLeaves.test(name)
  // A browser reads `</br>` as a second break.
  if (closer && htmlVoidElements.includes(name)) draft.replace(closer, '')
  else if (closer) draft.replace(closer, `</${name}>`)

  let tag = parts.join(' ')
  if (closer) tag += '>'
  else if (staysEmpty) tag += ' />'
  else {
    // To a browser, `<video />` only opens. With both tags on its line, it would be a paragraph.
    const row = state.rows.get(node)
    const isAlone = row?.start === opener.start && row.end === opener.end
    const opensBlock = isAlone && !row.goesOn && !isHtmlBlock(state.scope, node)
    tag += `>${opensBlock ? lines.newLine(opener.start) : ''}</${name}>`
  }

  const typed = draft.slice(opener)
  const isSame = typed.replace(/ ?\/>$/, ' />') === tag
  if (!isSame) draft.replace(opener, tag)
}

/** The attribute in HTML, or nothing if it leaves the tag. */
function convertAttribute(state: State, node: Element, attribute: Attribute, context: Context) {
  if (attribute.type !== 'mdxJsxAttribute' || !/^[a-z_][\w:-]*$/i.test(attribute.name)) {
    return keepAttribute(state, node, attribute)
  }

  const property = reactNames.get(attribute.name) ?? attribute.name
  const info = [htmlSchema, svgSchema]
    .map((schema) => find(schema, property))
    .find(({defined}) => defined)
  const name = /^data-/.test(property) ? property : (info?.attribute ?? property)
  const typed = state.draft.slice(spanOf(attribute)).slice(attribute.name.length)
  if (/^(?:$|=["'])/.test(typed) && !isMultiline(typed)) return name + typed

  const reading = readAttribute(state, attribute, context)
  if (reading.type === 'empty') return
  // Variables do not work in the tags of HTML, so one gives way to its value.
  let value = reading.type === 'code' ? undefined : reading.value
  if (name === 'style' && typeof value === 'object' && value !== null) value = styleText(value)
  if (value === null) return
  if (value === undefined || typeof value === 'object') return keepAttribute(state, node, attribute)

  if (typeof value === 'boolean' && !info?.booleanish && !/^(?:aria|data)-/.test(name)) {
    return value ? name : undefined
  }
  // A quoted value that runs over lines, such as a long `class`, was only wrapped.
  if (typeof attribute.value === 'string') value = oneLine(String(value))
  const text = htmlAttribute(name, String(value))
  return context.inTable ? escapePipes(text) : text
}
