import type {Properties} from 'hast'
import type {Data, Nodes, Parent} from 'mdast'
import {citationText} from './grammar/citation.js'
import type {
  RdxAttribute,
  RdxCitation,
  RdxComponent,
  RdxCrossRef,
  RdxError,
  RdxValue,
  RdxVariable
} from './nodes.js'

/** The JSON in a component's `data-component`. */
export interface ComponentPayload {
  attributes: RdxAttribute[]
  body?: string | undefined
}

/** Parents in which an error is a block. */
const blockParents = new Set([
  'root',
  'blockquote',
  'listItem',
  'footnoteDefinition',
  'defListDescription',
  'rdxFlowComponent'
])

/**
 * Tells remark-rehype what to make of one of our nodes, going by the node's fields as they are now.
 * What a plugin has added to its `data` stays.
 */
export function setHastData(node: Nodes, parent: Parent): void {
  const data = hastData(node, parent)
  if (!data) return
  if (!node.data || isReplacedBy(node.data, data)) {
    node.data = data
    return
  }

  const {hName = data.hName, hProperties = {}} = node.data
  const added = Object.entries(hProperties).filter(
    ([name]) =>
      !/^data(?:Rdx|Component$)/.test(name) && !Object.hasOwn(data.hProperties ?? {}, name)
  )
  const isOurs = hName === 'div' || hName === 'span'
  node.data = {
    ...node.data,
    ...data,
    ...(!isOurs && {hName}),
    hProperties: {...Object.fromEntries(added), ...data.hProperties}
  }
}

/** Whether `old` has nothing that a plugin added, as on nearly every node. */
function isReplacedBy(old: Data, data: Data): boolean {
  if (old.hName !== data.hName) return false
  for (const key in old) if (!Object.hasOwn(data, key)) return false
  for (const name in old.hProperties) if (!Object.hasOwn(data.hProperties ?? {}, name)) return false
  return true
}

function hastData(node: Nodes, parent: Parent): Data | undefined {
  switch (node.type) {
    case 'rdxFlowComponent':
    case 'rdxTextComponent':
      return componentData(node)
    case 'rdxVariable':
      return variableData(node)
    case 'rdxCrossRef':
      return crossRefData(node)
    case 'rdxCitation':
      return citationData(node)
    case 'rdxError':
      return errorData(node, blockParents.has(parent.type))
    case 'inlineCode':
      return node.lang ? {hProperties: {className: [`language-${node.lang}`]}} : undefined
    case 'defList':
      return {hName: 'dl'}
    case 'defListTerm':
      return {hName: 'dt'}
    case 'defListDescription':
      return {hName: 'dd'}
    default:
      return undefined
  }
}

/**
 * What remark-rehype makes of a component.
 *
 * The `data-rdx-*` attributes are for whoever reads the HTML. They have lost the types and the
 * case of the names, so `data-component` holds the attributes once more, as JSON: a string is all
 * that comes through both remark-rehype and rehype-raw.
 */
export function componentData(node: RdxComponent): Data {
  const hProperties: Properties = {dataRdx: node.name}
  const attributes = node.attributes.map(
    ({name, value, variable}) => ({name, value, variable}) as RdxAttribute
  )

  for (const {name, value, variable} of attributes) {
    hProperties[propProperty(name)] = variable === undefined ? propText(value) : `{$${variable}}`
  }
  if (attributes.length > 0 || node.body !== undefined) {
    hProperties.dataComponent = JSON.stringify({attributes, body: node.body})
  }

  const hName = node.type === 'rdxFlowComponent' ? 'div' : 'span'
  return node.body === undefined
    ? {hName, hProperties}
    : {hName, hProperties, hChildren: [{type: 'text', value: node.body}]}
}

function variableData({path}: RdxVariable): Data {
  return textElement('span', {dataRdxVariable: path}, `{$${path}}`)
}

function crossRefData({target}: RdxCrossRef): Data {
  return textElement('a', {href: `#${target}`, dataRdxCrossRef: target}, target)
}

function citationData({keys}: RdxCitation): Data {
  const dataRdxCitation = keys.map(({id}) => id).join(' ')
  return textElement('cite', {dataRdxCitation}, citationText(keys))
}

function errorData({ruleId, message, value}: RdxError, block: boolean): Data {
  return textElement(block ? 'div' : 'span', {dataRdxError: ruleId, title: message}, value)
}

const properties = new Map<string, string>()

/** The hast property for a prop: `maxItems` and `max-items` give `data-rdx-max-items`. */
export function propProperty(name: string): string {
  let property = properties.get(name)
  if (property === undefined) {
    property = `dataRdx${`-${name}`.replace(/-([a-zA-Z])/g, (_, letter: string) => letter.toUpperCase())}`
    // A site has few names. Text from anyone has no end of them.
    if (properties.size < 1000 && name.length < 100) properties.set(name, property)
  }
  return property
}

/** A prop as the text of an HTML attribute: a string as it is, anything else as JSON. */
export function propText(value: RdxValue | undefined): string {
  return typeof value === 'string' ? value : JSON.stringify(value)
}

function textElement(hName: string, hProperties: Properties, value: string): Data {
  return {hName, hProperties, hChildren: [{type: 'text', value}]}
}
