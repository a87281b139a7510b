import type {BlockContent, Parent, PhrasingContent, Root, RootContent} from 'mdast'
import type {RdxAttribute, RdxComponent, RdxValue} from 'remark-rdx'
import {isComponent} from 'remark-rdx/internal'
import {walk} from './walk.js'

/** The components of one name, in the order of the page. */
export function findComponents(tree: Root, name: string): RdxComponent[] {
  const found: RdxComponent[] = []
  walk(tree, (node) => {
    if (isComponent(node) && node.name === name) found.push(node)
  })
  return found
}

export function findAttribute({attributes}: RdxComponent, name: string): RdxAttribute | undefined {
  return attributes.findLast((attribute) => attribute.name === name)
}

/** A prop that was given as a string. */
export function stringProp(node: RdxComponent, name: string): string | undefined {
  const value = findAttribute(node, name)?.value
  return typeof value === 'string' ? value : undefined
}

/** What a component is called by its author. */
export function titleOf(node: RdxComponent): string | undefined {
  return ['title', 'caption', 'label'].map((name) => stringProp(node, name)).find(Boolean)
}

/** Sets a prop, or removes it. */
export function setProp(node: RdxComponent, name: string, value: RdxValue | undefined): void {
  node.attributes = node.attributes.filter((attribute) => attribute.name !== name)
  if (value !== undefined) node.attributes.push({name, value})
}

/**
 * Replaces components, the innermost first, by what a function gives. If it gives nothing, the
 * component stays. Unlike splicing during a visit, this is linear.
 */
export function replaceComponents(
  parent: Parent,
  replace: (node: RdxComponent) => RootContent[] | undefined
): void {
  parent.children = parent.children.flatMap((node) => {
    if ('children' in node) replaceComponents(node, replace)
    const nodes = isComponent(node) ? replace(node) : undefined
    return nodes ? asPlaced(nodes, node) : [node]
  })
}

/** The phrasing of a block component needs a paragraph once the component is gone. */
function asPlaced(nodes: RootContent[], component: RootContent): RootContent[] {
  return component.type === 'rdxFlowComponent' ? asBlocks(nodes) : nodes
}

const phrasing =
  /^(?:text|emphasis|strong|delete|break|inline|link|image|footnoteReference|rdx(?:Text|Variable|CrossRef|Citation))/

export function asBlocks(nodes: RootContent[]): RootContent[] {
  // The pieces of an HTML block have variables between them, and are blocks already.
  const isPhrasing = nodes.some(({type}) => phrasing.test(type)) && !isHtmlBlock(nodes)
  return isPhrasing ? [{type: 'paragraph', children: nodes as PhrasingContent[]}] : nodes
}

function isHtmlBlock(nodes: RootContent[]): boolean {
  return nodes.some(({type}) => type === 'html') && !nodes.some(({type}) => type === 'text')
}

/** A component's children, in a plain element if links may need its id or styles its class. */
export function contentOf(node: RdxComponent): RootContent[] {
  const [id, className] = [stringProp(node, 'id'), stringProp(node, 'class')]
  if (!id && !className) return node.children

  const hProperties = {id, className: className?.split(/\s+/)}
  return node.type === 'rdxTextComponent'
    ? [{type: 'emphasis', children: node.children, data: {hName: 'span', hProperties}}]
    : [
        {
          type: 'blockquote',
          children: asBlocks(node.children) as BlockContent[],
          data: {hName: 'div', hProperties}
        }
      ]
}
