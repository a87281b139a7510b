// A browser parses only text. So the tree is written out, in such a way that each piece of raw HTML
// ends where it would in hast-util-raw. Safety does not rest on this: what comes out is cleaned.

import type {Element, Properties, RootContent} from 'hast'
import {htmlVoidElements} from 'html-void-elements'
import type {Raw} from 'mdast-util-to-hast'
import {find, html, type Schema, svg} from 'property-information'
import type {Position} from 'unist'
import {scan, textOnly} from '../scan.js'

export interface Written {
  html: string
  /** A name that no author can know: of an attribute with an index, and before one in a comment. */
  mark: string
  /** By that attribute, what HTML cannot say about an element. */
  tags: Array<{position: Position | undefined; unwritten?: Properties}>
  /** By that comment, the nodes that are not for the parser. */
  nodes: RootContent[]
}

interface State extends Written {
  passThrough: string[]
  /** The open element in which tags are text, such as `textarea`. */
  textUntil: string | undefined
}

export function write(nodes: RootContent[], passThrough: string[]): Written {
  const mark = `rdx${crypto.getRandomValues(new Uint32Array(2)).join('x')}x`
  const state: State = {html: '', mark, tags: [], nodes: [], passThrough, textUntil: undefined}
  for (const node of nodes) writeNode(node, html, state)
  return state
}

function writeNode(node: RootContent, schema: Schema, state: State): void {
  if (node.type === 'raw') state.html += markTags(node, state)
  else if (node.type === 'text') state.html += textOf(node.value, state)
  else if (node.type === 'element' && state.textUntil) {
    // As in hast-util-raw: its start tag is skipped, and its end tag is taken for the right one.
    for (const child of node.children) writeNode(child, schema, state)
    endText(state)
  } else {
    endText(state)
    if (node.type === 'element') writeElement(node, node.tagName === 'svg' ? svg : schema, state)
    else if (node.type === 'comment' || state.passThrough.includes(node.type)) {
      state.html += `<!--${state.mark}${state.nodes.push(node) - 1}-->`
    } else if (node.type !== 'doctype') {
      throw new TypeError(`Cannot turn a \`${Object(node).type}\` node into HTML`)
    }
  }
}

function writeElement(element: Element, schema: Schema, state: State): void {
  const {tagName, properties, position, children} = element
  const unwritten: Properties = {}
  state.html += `<${tagName} ${state.mark}="${state.tags.push({position, unwritten}) - 1}"`

  for (const [name, value] of Object.entries(properties)) {
    const {attribute, boolean, commaSeparated} = find(schema, name)
    if (value === false || (value ?? null) === null || Number.isNaN(value)) continue
    if (/[\s/=>]/.test(attribute)) unwritten[name] = value
    else if (value || !boolean) {
      const text = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : value
      state.html += ` ${attribute}="${text === true ? '' : encode(String(text), /["&\r]/g)}"`
    }
  }
  state.html += '>'
  if (schema === html && htmlVoidElements.includes(tagName)) return

  const inside = tagName === 'foreignObject' ? html : schema
  if (schema === html && textOnly.test(tagName)) state.textUntil = tagName
  for (const child of children) writeNode(child, inside, state)
  if (state.textUntil !== tagName) endText(state)
  state.textUntil = undefined
  state.html += `</${tagName}>`
}

/** A piece of HTML with its start tags marked, and with no end that the next node could go on from. */
function markTags(raw: Raw, state: State): string {
  const {value} = raw
  let result = ''
  let done = 0

  for (const {kind, name, finished, range, position} of scan(raw)) {
    if (state.textUntil && (kind !== 'end' || name !== state.textUntil)) continue
    const [start, end] = range
    const text = value.slice(start, end)
    result += value.slice(done, start)
    done = end

    if (kind === 'comment') result += finished ? text : `${text}-->`
    else if (kind === 'declaration') result += text.endsWith('>') ? text : `${text}>`
    else if (finished) {
      const mark = kind === 'start' && ` ${state.mark}="${state.tags.push({position}) - 1}"`
      result += mark ? text.replace(/(?=[\t\n\f\r />])/, mark) : text
      state.textUntil = kind === 'start' && textOnly.test(name) ? name : undefined
    }
  }

  const rest = value.slice(done)
  const closed = state.textUntil ? rest.length : rest.lastIndexOf('>') + 1
  return result + rest.slice(0, closed) + encode(rest.slice(closed), /</g)
}

function textOf(value: string, {textUntil}: State): string {
  const readsEntities = !textUntil || textUntil === 'textarea' || textUntil === 'title'
  return encode(value, readsEntities ? /[&<\r]/g : /<(?=[!/?a-z]|$)/gi)
}

function endText(state: State): void {
  if (state.textUntil) state.html += `</${state.textUntil}>`
  state.textUntil = undefined
}

function encode(text: string, characters: RegExp): string {
  return text.replace(characters, (character) => `&#${character.charCodeAt(0)};`)
}
