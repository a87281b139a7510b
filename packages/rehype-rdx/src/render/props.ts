import type {Element} from 'hast'
import type {RdxAttribute, RdxValue} from 'remark-rdx'
import {type ComponentPayload, propProperty, propText, quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ComponentData} from '../component.js'
import type {State} from '../state.js'
import {isScriptUrl} from '../url.js'
import {variableValue} from '../variables.js'

/** Names of props that hold words for a reader. Any other may end up in an `href`. */
const proseName =
  /(?:alt|caption|description|heading|label|message|placeholder|summary|text|title)s?$/i
/** Words with only spaces between them are a syntax error, or do nothing. */
const plainWords = /^javascript: \p{L}+(?: \p{L}+)+$/iu
const urlName = /action|href|link|src|ur[il]|^to$/i

/** Gives a component's typed props, and leaves on its element the properties that show them. */
export function readComponent(element: Element, name: string, state: State): ComponentData {
  const {properties, position} = element
  const json = properties.dataComponent
  const {attributes, body}: ComponentPayload =
    json && typeof json === 'string' ? JSON.parse(json) : {attributes: []}
  const props: ComponentData['props'] = {}
  delete properties.dataComponent

  for (const attribute of lastOfEachName(attributes)) {
    const place = () =>
      (position && state.source?.attributePlace(position, attribute.name)) ?? position
    const property = propProperty(attribute.name)
    const given =
      attribute.variable === undefined
        ? attribute.value
        : variableValue(attribute.variable, place(), state)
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
  return data
}

function lastOfEachName(attributes: RdxAttribute[]): Iterable<RdxAttribute> {
  if (attributes.length < 2) return attributes
  const byName = new Map<string, RdxAttribute>()
  for (const attribute of attributes) byName.set(attribute.name, attribute)
  return byName.values()
}

/** `value` without script URLs and `__proto__` keys, at any depth. Items go by their list's name. */
function safeValue(
  name: string,
  value: RdxValue,
  place: () => Position | undefined,
  state: State
): RdxValue | undefined {
  if (name === '__proto__') {
    const reason = 'Removed `__proto__` from a prop, since it names a prototype; use another name'
    state.warn('removed-html', reason, place())
    return undefined
  }

  if (typeof value === 'string') {
    if (state.settings.html === 'allow' || !isScriptUrl(value) || isProse(name, value)) return value
    state.warn(
      'removed-html',
      `Removed ${quote(value)} from ${quote(name)}, since as a URL it would run a script; use a ` +
        'relative or an `https:` URL, or reword its start',
      place()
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
