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

/** The name of the component that `node` stands for, if it does. */
export function componentName(node: RootContent): string | undefined {
  return stringProperty(node, 'dataRdx')
}

/** The path of the variable that `node` stands for, if it does. */
export function variablePath(node: RootContent): string | undefined {
  // `<A variable="x" />` has this property too.
  return componentName(node) ? undefined : stringProperty(node, 'dataRdxVariable')
}

/** The rule id of the parser's error that `node` stands for, if it does. */
export function errorRuleId(node: RootContent): string | undefined {
  return componentName(node) ? undefined : stringProperty(node, 'dataRdxError')
}

export function stringProperty(node: RootContent, name: string): string | undefined {
  const value = node.type === 'element' ? node.properties[name] : undefined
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
