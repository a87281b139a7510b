import type {Element, RootContent} from 'hast'

/** The elements that end a paragraph. */
export const blockTags: ReadonlySet<string> = words(`
  address article aside blockquote center dd details dialog dir div dl dt fieldset figcaption
  figure footer form h1 h2 h3 h4 h5 h6 header hgroup hr li listing main menu nav ol p pre search
  section summary table ul xmp
`)

/** The elements that only a table can hold. */
export const tablePartTags: ReadonlySet<string> = words(
  'caption col colgroup tbody td tfoot th thead tr'
)

/** The elements whose content is no text for a reader. */
export const codeTags: ReadonlySet<string> = words('script style template')

/** Marks an element that keeps a node's place. No HTML can make an attribute with a space in its name. */
export const standInProperty = 'rdx index'

/** The name of the component that `node` stands for, if it does. */
export function componentName(node: RootContent): string | undefined {
  return node.type === 'element' ? asString(node.properties.dataRdx) : undefined
}

/** The path of the variable that `node` stands for, if it does. */
export function variablePath(node: RootContent): string | undefined {
  const path = node.type === 'element' ? asString(node.properties.dataRdxVariable) : undefined
  // `<A variable="x" />` has this property too.
  return path === undefined || componentName(node) ? undefined : path
}

/** The rule id of the parser's error that `node` stands for, if it does. */
export function errorRuleId(node: RootContent): string | undefined {
  const id = node.type === 'element' ? asString(node.properties.dataRdxError) : undefined
  return id === undefined || componentName(node) ? undefined : id
}

export function stringProperty(node: RootContent, name: string): string | undefined {
  return node.type === 'element' ? asString(node.properties[name]) : undefined
}

function asString(value: unknown): string | undefined {
  return typeof value === 'string' ? value : undefined
}

export function createElement(
  tagName: string,
  properties: Element['properties'],
  children: Element['children'] = []
): Element {
  return {type: 'element', tagName, properties, children}
}

export function words(list: string): Set<string> {
  return new Set(list.trim().split(/\s+/))
}
