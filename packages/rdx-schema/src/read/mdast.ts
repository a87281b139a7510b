import type {Nodes} from 'mdast'
import type {} from 'mdast-util-mdx'
import type {RdxComponent} from 'remark-rdx'
import {isComponent, isComponentName} from 'remark-rdx/internal'
import type {ComponentUse} from './component-use.js'
import {readJsxProps} from './jsx.js'

/** Every use of a component in a tree, in document order. */
export function readComponents(tree: Nodes): ComponentUse[] {
  const uses: ComponentUse[] = []
  // A stack of our own, since the limit on nesting is the parser's, and can be raised.
  const stack = [tree]
  const owners: Array<ComponentUse | undefined> = [undefined]

  for (let node = stack.pop(); node; node = stack.pop()) {
    const parent = owners.pop()
    const use = isComponent(node) ? readComponent(node) : readJsxComponent(node)

    if (parent && !parent.hasContent && !isBlank(node)) parent.hasContent = true
    if (use) {
      uses.push(use)
      parent?.children.push(use)
    }

    const {children} = node as {children?: Nodes[]}
    if (!children) continue
    const owner = use ?? (isMemberJsx(node) ? undefined : parent)
    for (let index = children.length - 1; index >= 0; index--) {
      stack.push(children[index] as Nodes)
      owners.push(owner)
    }
  }
  return uses
}

function readComponent(node: RdxComponent): ComponentUse {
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

function readJsxComponent(node: Nodes): ComponentUse | undefined {
  if (node.type !== 'mdxJsxFlowElement' && node.type !== 'mdxJsxTextElement') return undefined
  const {name, position} = node
  if (!name || !isComponentName(name)) return undefined
  return {node, name, place: position, ...readJsxProps(node), hasContent: false, children: []}
}

/** `<Tabs.Item>` is a component that no schema can name. What it holds is not its parent's. */
function isMemberJsx(node: Nodes): boolean {
  const isJsx = node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement'
  return isJsx && Boolean(node.name?.includes('.'))
}

/** Whether a node shows nothing of its own. */
function isBlank(node: Nodes): boolean {
  if (node.type === 'text') return !hasText(node.value)
  if (node.type === 'html') return !hasText(node.value.replace(/<!--.*?(?:-->|$)/gs, ''))
  if (node.type === 'mdxFlowExpression' || node.type === 'mdxTextExpression') {
    // A comment.
    return node.data?.estree?.body.length === 0
  }
  return node.type === 'paragraph'
}

function hasText(value: string): boolean {
  return /[^ \t\r\n]/.test(value)
}
