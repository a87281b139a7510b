import {find, html, svg} from 'property-information'
import type {ViewElement} from 'rdx-core/view'
import type {Space} from './space.js'

export type Attributes = Record<string, string | true>

/** Browsers throw at other names, and to Svelte all that start with `on` are events. */
const attributeName = /^(?!on)[a-z][\w:.-]*$/i

/** An element's attributes by their names in HTML, which are Svelte's. */
export function attributesOf({properties}: ViewElement, space: Space): Attributes {
  const attributes: Attributes = {}
  for (const [name, value] of Object.entries(properties)) {
    if (value === undefined || value === null || Number.isNaN(value)) continue
    const info = find(space === 'svg' ? svg : html, name)
    if (!attributeName.test(info.attribute)) continue

    if (typeof value === 'boolean' && info.booleanish) attributes[info.attribute] = String(value)
    else if (value === true) attributes[info.attribute] = info.boolean || ''
    else if (Array.isArray(value)) {
      attributes[info.attribute] = value.join(info.commaSeparated ? ', ' : ' ')
    }
    // Svelte would assign a number to the DOM property, which rounds some and throws at others.
    else if (value !== false) attributes[info.attribute] = String(value)
  }
  return attributes
}

/** Svelte sets a spread attribute with no namespace, and then `xlink:href` leads nowhere. */
export function restoreXlink(element: SVGElement): void {
  for (const {name, namespaceURI, value} of Array.from(element.attributes)) {
    if (namespaceURI || !name.startsWith('xlink:')) continue
    element.removeAttribute(name)
    element.setAttributeNS('http://www.w3.org/1999/xlink', name, value)
  }
}
