import type {Element, ElementContent, Root, RootContent} from 'hast'
import type {} from 'mdast-util-mdx-jsx'
import {quote} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ComponentData} from '../component.js'
import {showErrors} from '../render/call.js'
import type {State} from '../state.js'
import {toAttributes} from './attributes.js'

/** Where each component that the host has to provide is first used. */
export type Uses = Map<string, Position | undefined>

/** In a compiled page these are the page itself and its layout. */
const reservedNames = new Set(['MDXContent', 'MDXLayout'])

/**
 * Makes a rendered RDX page fit to be compiled to JavaScript: what MDX would write into the module
 * unescaped is taken out, and with `jsx` the unmapped components become JSX.
 */
export function forMdx(tree: Root, jsx: boolean, state: State): {tree: Root; uses: Uses} {
  const uses: Uses = new Map()
  return {tree: {...tree, children: tree.children.flatMap(convert)}, uses}

  function convert(node: RootContent): ElementContent | ElementContent[] {
    // It would be a JavaScript comment, which `*/` ends, and in which `@jsxImportSource` imports.
    if (node.type === 'comment') return []
    if (!('children' in node)) return node as ElementContent

    const data = node.type === 'element' ? node.data?.rdx : undefined
    if (jsx && data && !state.settings.components.has(data.name)) {
      return convertComponent(node as Element, data)
    }

    const children = node.children.flatMap(convert)
    // MDX writes some names out as they are, and an HTML parser lets almost anything be a name.
    if (node.type === 'element' && !data && !/^[a-z][\w-]*$/i.test(node.tagName)) {
      const reason = `Removed ${quote(`<${node.tagName}>`)}, which is not a name that JSX can hold`
      state.warn('removed-html', `${reason}; use letters, digits and hyphens`, node.position)
      return children
    }
    return {...node, children}
  }

  function convertComponent(element: Element, data: ComponentData): ElementContent[] {
    const {name, inline} = data
    const {position} = element

    if (reservedNames.has(name)) {
      const reason = `Cannot render \`<${name}>\`: MDX keeps that name for itself; use another`
      const error = state.fail('component-error', reason, position)
      return showErrors([error], inline, element.children.flatMap(convert))
    }

    if (!uses.has(name)) uses.set(name, position)
    return [
      {
        type: inline ? 'mdxJsxTextElement' : 'mdxJsxFlowElement',
        name,
        attributes: toAttributes(data, position, state),
        children: element.children.flatMap(convert),
        position
      }
    ]
  }
}
