import {createElement, type ElementType, type ReactNode} from 'react'
import {isSignal} from './fault.js'
import type {Props} from './render-view.js'

interface AttemptProps {
  component: ElementType
  props: Props
  onThrow(thrown: unknown): ReactNode
}

/**
 * Renders a component on a server, where React has no error boundaries. A function is called from
 * here, hooks and all, so that what it throws can be caught.
 */
export function Attempt({component, props, onThrow}: AttemptProps): ReactNode | Promise<ReactNode> {
  if (typeof component !== 'function' || component.prototype?.isReactComponent) {
    return createElement(component, props)
  }

  try {
    const result = (component as (props: Props) => ReactNode | Promise<ReactNode>)(props)
    return result instanceof Promise ? result.catch(recover) : result
  } catch (error) {
    return recover(error)
  }

  function recover(thrown: unknown): ReactNode {
    if (isSignal(thrown)) throw thrown
    return onThrow(thrown)
  }
}
