import type {Properties} from 'hast'
import type {Data, Link, List, ListItem, PhrasingContent, Text} from 'mdast'

export function text(value: string): Text {
  return {type: 'text', value}
}

/** Text that becomes an element of its own, and stays text to other remark plugins. */
export function textElement(hName: string, hProperties: Properties, value: string): Text {
  return {type: 'text', value, data: {hName, hProperties}}
}

export function linkTo(id: string, children: PhrasingContent[], hProperties?: Properties): Link {
  // A `%` in an id would be read as an escape.
  const url = `#${id.replaceAll('%', '%25')}`
  return {type: 'link', url, children, ...(hProperties && {data: {hProperties}})}
}

export function list(children: ListItem[]): List {
  return {type: 'list', ordered: false, spread: false, children}
}

/** An item of one line, and the items below it. */
export function listItem(line: PhrasingContent[], below: ListItem[] = []): ListItem {
  const nested = below.length > 0 ? [list(below)] : []
  return {
    type: 'listItem',
    spread: false,
    children: [{type: 'paragraph', children: line}, ...nested]
  }
}

export function setProperties(node: {data?: Data | undefined}, properties: Properties): void {
  node.data = {...node.data, hProperties: {...node.data?.hProperties, ...properties}}
}
