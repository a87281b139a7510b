import {isCodeBlock} from 'rdx-core/view'
import type {ElementType} from 'react'
import {jsx} from 'react/jsx-runtime'
import {CodeBlock} from './client.js'
import type {ErrorComponent, Table} from './components.js'
import {type GuardProps, guardedFault} from './fault.js'
import {type Create, findComponent} from './render-view.js'

/** The props of `<Rdx>` that say which React component a node gets. */
export interface Choices {
  components: Table
  errorComponent: ErrorComponent | undefined
  catchErrors: boolean
}

export function createElements(choices: Choices, guard: ElementType<GuardProps>): Create {
  const {components, errorComponent, catchErrors} = choices

  return (node, props, key) => {
    const {rdx, rdxFault} = node.data ?? {}
    if (rdxFault && errorComponent) {
      return catchErrors
        ? jsx(guard, guardedFault(rdxFault, errorComponent), key)
        : jsx(errorComponent, {...rdxFault}, key)
    }

    const component = rdxFault ? undefined : findComponent(node, components)
    if (!component) {
      return jsx(isCodeBlock(node) ? CodeBlock : (node.tagName as ElementType), props, key)
    }
    if (!catchErrors) return jsx(component, props, key)

    const $rdx: GuardProps['$rdx'] = {
      component,
      name: node.tagName,
      inline: rdx?.inline ?? true,
      errorComponent,
      // An element's props are as HTML has them, while a component's are whatever the author wrote.
      suspense: rdx !== undefined
    }
    return jsx(guard, {...props, $rdx}, key)
  }
}

/** The names in `components` that have a value. */
export function providedNames(components: Table): string[] {
  return Object.keys(components).filter((name) => components[name])
}
