import type {Element, Root} from 'hast'
import {type Components, toJsxRuntime} from 'hast-util-to-jsx-runtime'
import type {RdxComponents} from './components.js'

type Jsx = (type: unknown, props: Record<string, unknown>, key?: string) => unknown

/** The exports of `react/jsx-runtime`. */
export interface JsxRuntime {
  Fragment: unknown
  jsx: Jsx
  jsxs: Jsx
}

/** Renders a tree from `toReactTree`. `components` has to hold every component in it. */
export function toReact(tree: Root, runtime: JsxRuntime, components: RdxComponents): unknown {
  return toJsxRuntime(tree, {
    Fragment: runtime.Fragment,
    jsx: withTypedProps(runtime.jsx),
    jsxs: withTypedProps(runtime.jsxs),
    components: components as Partial<Components>,
    ignoreInvalidStyle: true,
    passNode: true
  })
}

/**
 * Swaps a component's hast node for its props, which as hast properties would lose their types.
 * With no wrapper in between, a parent can read the `type` and `props` of its children.
 */
function withTypedProps(create: Jsx): Jsx {
  return (type, {node, ...props}, key) => {
    const typed = (node as Element | undefined)?.data?.rdx?.props
    return create(type, {...typed, ...props}, key)
  }
}
