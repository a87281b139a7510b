import type {Element, ElementContent, Properties, Root, RootContent} from 'hast'
import {whitespace} from 'hast-util-whitespace'
import {allowedProps} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {VFile} from 'vfile'
import {hidesBlock} from './blocks.js'
import {readFault} from './fault.js'
import type {ViewElement, ViewNode, ViewRoot} from './nodes.js'
import {parseHtml} from './parse-html.js'
import {withFirstLineKept, withoutLayoutSpace} from './white-space.js'

interface Options {
  /** The `source` of the warnings that it puts on the file. */
  source?: string | undefined
  /** Gives a component its `rdxPlace`. */
  place?: ((position: Position | undefined) => string) | undefined
}

/** Makes the pipeline's tree ready for a framework. What has `data.rdx` is the host's to render. */
export function toViewTree(tree: Root, file: VFile, options: Options = {}): ViewRoot {
  const {source = 'rdx-core', place} = options
  return {type: 'root', children: all(parseHtml(tree, file).children)}

  function all(nodes: RootContent[]): ViewNode[] {
    return nodes.flatMap((node): ViewNode[] => {
      if (node.type === 'text') return [{type: 'text', value: node.value}]
      return node.type === 'element' ? [element(node)] : []
    })
  }

  function element(node: Element): ViewElement {
    const {tagName, position} = node
    const rdx = node.data?.rdx
    const onRemove = (name: string, why: string) =>
      file.message(
        `Removed \`${name}\` from \`<${rdx?.name ?? tagName}>\`, since ${why}; use another name`,
        {place: position, ruleId: 'removed-prop', source}
      )

    if (!rdx) {
      const rdxFault = readFault(node)
      return {
        type: 'element',
        // A browser would end the paragraph at the block, and hydration would not find it again.
        tagName: tagName === 'p' && hidesBlock(node) ? 'div' : tagName,
        properties: allowedProperties(node.properties, onRemove),
        children: all(childrenOf(node)),
        ...(rdxFault && {data: {rdxFault}})
      }
    }

    const {name, inline, body} = rdx
    return {
      type: 'element',
      tagName: name,
      properties: {},
      children: all(inline || body !== undefined ? node.children : withoutLayoutSpace(node)),
      data: {
        rdx: {name, inline, props: allowedProps(rdx.props, onRemove)},
        ...(place && {rdxPlace: place(position)})
      }
    }
  }
}

function childrenOf(node: Element): ElementContent[] {
  if (/^(?:colgroup|table|tbody|tfoot|thead|tr)$/.test(node.tagName)) {
    return node.children.filter((child) => !whitespace(child))
  }
  return node.tagName === 'pre' ? withFirstLineKept(node) : node.children
}

/** An element's, which may be anything with `html: 'allow'`. React throws at a `ref` in text. */
function allowedProperties(
  properties: Properties,
  onRemove: (name: string, why: string) => void
): Properties {
  // An element that has this is a plugin's, or a trusted author's, and a framework can render it.
  const {srcDoc, ...rest} = properties
  return {...allowedProps(rest, onRemove), ...(srcDoc !== undefined && {srcDoc})}
}
