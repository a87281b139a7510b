import {relative, sep} from 'node:path'
import type {Element, ElementContent, Root, RootContent} from 'hast'
import {locate} from 'rdx-core/adapter'
import type {VFile} from 'vfile'
import {hidesBlock} from './blocks.js'
import {parseHtml} from './parse-html.js'
import {allowedProperties, allowedProps} from './props.js'
import {withFirstLineKept, withoutLayoutSpace} from './white-space.js'

/**
 * Makes the pipeline's tree ready for `toReact`, and small, since it may be sent to a browser.
 * A component gets its name as its tag name, and only components keep their places.
 */
export function toReactTree(tree: Root, file: VFile): Root {
  return {type: 'root', children: all(parseHtml(tree, file).children, file)}
}

function all(nodes: RootContent[], file: VFile): ElementContent[] {
  return nodes.flatMap((node): ElementContent[] => {
    if (node.type === 'text') return [{type: 'text', value: node.value}]
    return node.type === 'element' ? [element(node, file)] : []
  })
}

function element(node: Element, file: VFile): Element {
  const {tagName, position} = node
  const rdx = node.data?.rdx
  const onRemove = (name: string, why: string) =>
    file.message(
      `Removed \`${name}\` from \`<${rdx?.name ?? tagName}>\`, since ${why}; use another name`,
      {place: position, ruleId: 'removed-prop', source: 'next-rdx'}
    )

  if (!rdx) {
    const properties = allowedProperties(node.properties, onRemove)
    // A browser would end the paragraph at the block, and React would not find it again.
    const name = tagName === 'p' && hidesBlock(node) ? 'div' : tagName
    return {type: 'element', tagName: name, properties, children: all(childrenOf(node), file)}
  }

  const {name, inline, body} = rdx
  const {file: path, line, column} = locate(file, position)
  const rdxPlace = `${relative(file.cwd, path).replaceAll(sep, '/')}:${line}:${column}`
  return {
    type: 'element',
    tagName: name,
    properties: {},
    data: {rdx: {name, inline, props: allowedProps(rdx.props, onRemove)}, rdxPlace},
    children: all(inline || body !== undefined ? node.children : withoutLayoutSpace(node), file)
  }
}

function childrenOf(node: Element): ElementContent[] {
  // In the other parts of a table, hast-util-to-jsx-runtime drops white space itself.
  if (node.tagName === 'colgroup') return withoutLayoutSpace(node)
  return node.tagName === 'pre' ? withFirstLineKept(node) : node.children
}
