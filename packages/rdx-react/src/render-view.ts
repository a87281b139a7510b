import {type Options, toJsxRuntime} from 'hast-util-to-jsx-runtime'
import type {ViewElement, ViewRoot} from 'rdx-core/view'
import type {ElementType, ReactElement} from 'react'
import {Fragment, jsx, jsxs} from 'react/jsx-runtime'
import type {Components} from './components.js'

/** Renders a view tree. `components` has to hold every component in it. It uses no hook. */
export function renderView(tree: ViewRoot, components: Components): ReactElement {
  return toJsxRuntime(tree, {
    Fragment,
    jsx: withTypedProps(jsx),
    jsxs: withTypedProps(jsxs),
    components,
    ignoreInvalidStyle: true,
    passNode: true
  } as Options)
}

/**
 * Swaps a component's hast node for its props, which as hast properties would lose their types.
 * With no wrapper in between, a parent can read the `type` and `props` of its children.
 */
function withTypedProps(create: typeof jsx) {
  return (type: ElementType, {node, ...props}: {node?: ViewElement}, key?: string) =>
    create(type, {...node?.data?.rdx?.props, ...props}, key)
}
