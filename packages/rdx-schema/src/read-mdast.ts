import type {Nodes} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import type {ComponentUse} from './component-use.js'

export interface MdastUse extends ComponentUse {
  node: RdxComponent
}

/** Every use of a component in a tree, in document order. */
export function readComponents(tree: Nodes): MdastUse[] {
  const uses: MdastUse[] = []
  // A stack of our own, since the limit on nesting is the parser's, and can be raised.
  const stack: Array<[Nodes, MdastUse | undefined]> = [[tree, undefined]]

  for (let entry = stack.pop(); entry; entry = stack.pop()) {
    const [node, parent] = entry
    const use = isComponent(node) ? readComponent(node) : undefined

    if (parent && !isBlank(node)) parent.hasContent = true
    if (use) {
      uses.push(use)
      parent?.children.push(use)
    }
    if ('children' in node) {
      for (const child of node.children.toReversed()) stack.push([child, use ?? parent])
    }
  }
  return uses
}

function isComponent(node: Nodes): node is RdxComponent {
  return node.type === 'rdxFlowComponent' || node.type === 'rdxTextComponent'
}

function readComponent(node: RdxComponent): MdastUse {
  return {
    node,
    name: node.name,
    place: node.position,
    attributes: new Map(
      node.attributes.map(({name, value, position}) => [name, {value, place: position}])
    ),
    hasContent: hasText(node.body ?? ''),
    children: []
  }
}

/** Whether a node shows nothing of its own. */
function isBlank(node: Nodes): boolean {
  if (node.type === 'text') return !hasText(node.value)
  if (node.type === 'html') return !hasText(node.value.replace(/<!--.*?(?:-->|$)/gs, ''))
  return node.type === 'paragraph'
}

function hasText(value: string): boolean {
  return /[^ \t\r\n]/.test(value)
}
