import type {Element, Properties} from 'hast'
import type {RdxValue} from 'remark-rdx'
import {type ComponentPayload, propProperty, propText} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ComponentData} from '../component.js'
import {stringProperty} from '../elements.js'
import {quote, type State} from '../state.js'
import {isScriptUrl} from '../url.js'
import {variableValue} from '../variables.js'

/** Names of props that hold words for a reader. Any other may end up in an `href`. */
const proseName =
  /(?:alt|caption|description|heading|label|message|placeholder|summary|text|title)s?$/i
/** Words with only spaces between them are a syntax error, or do nothing. */
const plainWords = /^javascript: \p{L}+(?: \p{L}+)+$/iu
const urlName = /action|href|link|src|ur[il]|^to$/i

/** Reads a component's element: its typed props, and the properties that show them in HTML. */
export function readComponent(
  element: Element,
  name: string,
  state: State
): {data: ComponentData; properties: Properties} {
  const {dataComponent: _, ...properties} = element.properties
  const json = stringProperty(element, 'dataComponent')
  const {attributes, body}: ComponentPayload = json ? JSON.parse(json) : {attributes: []}
  const props: ComponentData['props'] = {}

  for (const attribute of new Map(attributes.map((item) => [item.name, item])).values()) {
    const {position} = element
    const place = (position && state.source?.attributePlace(position, attribute.name)) ?? position
    const property = propProperty(attribute.name)
    const given =
      attribute.variable === undefined
        ? attribute.value
        : variableValue(attribute.variable, place, state)
    // An undefined variable gives no prop, and shows as typed in the HTML.
    if (given === undefined) continue

    const value = safeValue(attribute.name, given, place, state)
    if (value === undefined) delete properties[property]
    else {
      props[attribute.name] = value
      properties[property] = propText(value)
    }
  }

  const data: ComponentData = {name, props, inline: element.tagName === 'span'}
  if (body !== undefined) data.body = body
  return {data, properties}
}

/** `value` without script URLs and `__proto__` keys, at any depth. Items go by their list's name. */
function safeValue(
  name: string,
  value: RdxValue,
  place: Position | undefined,
  state: State
): RdxValue | undefined {
  if (name === '__proto__') {
    const reason = 'Removed `__proto__` from a prop, since it names a prototype; use another name'
    state.warn('removed-html', reason, place)
    return undefined
  }

  if (typeof value === 'string') {
    if (state.settings.html === 'allow' || !isScriptUrl(value) || isProse(name, value)) return value
    state.warn(
      'removed-html',
      `Removed ${quote(value)} from ${quote(name)}, since as a URL it would run a script; use a ` +
        'relative or an `https:` URL, or reword its start',
      place
    )
    return undefined
  }
  if (typeof value !== 'object' || value === null) return value

  if (Array.isArray(value)) {
    return value
      .map((item) => safeValue(name, item, place, state))
      .filter((item) => item !== undefined)
  }
  return Object.fromEntries(
    Object.entries(value).flatMap(([key, item]) => {
      const safe = safeValue(key, item, place, state)
      return safe === undefined ? [] : [[key, safe]]
    })
  )
}

function isProse(name: string, value: string): boolean {
  return proseName.test(name) || (!urlName.test(name) && plainWords.test(value))
}
