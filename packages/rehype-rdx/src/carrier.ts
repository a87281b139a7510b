import type {RootContent} from 'hast'
import type {Html} from 'mdast'
import type {Raw} from 'mdast-util-to-hast'
import {stringProperty} from './elements.js'

// No HTML can make an attribute with a space in its name.
const property = 'rdx html'
const tagName = 'rdx-html'

/**
 * An author's HTML, dressed as an empty element so that rehype-raw lets it by unparsed. Afterwards
 * nothing could tell the author's elements from anyone else's.
 */
export function toCarrier(node: Html): Html {
  const {value, position} = node
  const raw: Raw = {type: 'raw', value, position}
  const hProperties = {[property]: JSON.stringify(raw)}
  return {type: 'html', value, position, data: {hName: tagName, hProperties, hChildren: []}}
}

export function isCarrier(node: RootContent): boolean {
  return node.type === 'element' && node.tagName === tagName && property in node.properties
}

export function fromCarrier(node: RootContent): Raw | undefined {
  const json = isCarrier(node) ? stringProperty(node, property) : undefined
  return json === undefined ? undefined : JSON.parse(json)
}
