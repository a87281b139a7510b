import {type Options, toJsxRuntime} from 'hast-util-to-jsx-runtime'
import {keysOf, type ViewElement, type ViewNode, type ViewRoot} from 'rdx-core/view'
import type {ElementType, ReactElement, ReactNode} from 'react'
import {Fragment, jsx} from 'react/jsx-runtime'
import type {Table} from './components.js'

export type Props = Record<string, unknown>

/** Makes the React element for a node, given the props and children that it should have. */
export type Create = (node: ViewElement, props: Props, key: string) => ReactElement

type Space = 'html' | 'svg'

/** Renders a view tree. `components` has to hold every component in it. It uses no hook. */
export function renderView(tree: ViewRoot, components: Table): ReactElement {
  const render = createRenderer((node, props, key) =>
    jsx(findComponent(node, components) ?? (node.tagName as ElementType), props, key)
  )
  return render(tree)
}

/** An author may write `<constructor>`, so only own keys count. */
export function findComponent({tagName}: ViewElement, components: Table): ElementType | undefined {
  return Object.hasOwn(components, tagName) ? components[tagName] : undefined
}

/** A node that it has seen gets the same element again, which React then does not render. */
export function createRenderer(create: Create): (tree: ViewRoot) => ReactElement {
  const made = new WeakMap<ViewElement, {element: ReactElement; space: Space}>()
  return (tree) => jsx(Fragment, {children: all(tree.children, 'html')})

  function all(nodes: ViewNode[], space: Space): ReactNode {
    const keys = keysOf(nodes)
    const children = nodes.map((node, index) =>
      node.type === 'text' ? node.value : one(node, keys[index] as string, space)
    )
    return children.length > 1 ? children : children[0]
  }

  function one(node: ViewElement, key: string, outer: Space): ReactElement {
    const space = node.tagName === 'svg' ? 'svg' : outer
    const known = made.get(node)
    if (known?.element.key === key && known.space === space) return known.element

    const props = {...(node.data?.rdx?.props ?? toProps(node, space))}
    if (node.children.length > 0) props.children = all(node.children, space)
    const element = create(node, props, key)
    made.set(node, {element, space})
    return element
  }
}

/** An element's properties, by React's names and in its forms. */
function toProps(node: ViewElement, space: Space): Props {
  const takeProps = (_: unknown, props: Props) => props
  const options = {
    Fragment,
    jsx: takeProps,
    jsxs: takeProps,
    space,
    ignoreInvalidStyle: true,
    // As in the HTML of `render`.
    tableCellAlignToStyle: false
  }
  const bare = {type: 'element', tagName: node.tagName, properties: node.properties, children: []}
  return toJsxRuntime(bare as never, options as unknown as Options) as Props
}
