import {componentFault, type Fault, faultElement} from 'rdx-core/view'
import {createElement, type ElementType, Fragment, type ReactElement, type ReactNode} from 'react'
import type {ErrorComponent} from './components.js'
import {type Props, renderView} from './render-view.js'

/** The component's own props lie beside `$rdx`, where a parent can read and add to them. */
export interface GuardProps extends Props {
  /** No author can write this name. */
  $rdx: {
    /** With none, a server component has rendered already, to `children`. */
    component: ElementType | undefined
    name: string
    inline: boolean
    errorComponent?: ErrorComponent | undefined
    /** Whether it gets a Suspense boundary. */
    suspense?: boolean
  }
  children?: ReactNode
}

/** What stands in place of a component that threw: the fault, then its content. */
export function showThrown(
  thrown: unknown,
  {$rdx: {component, name, inline, errorComponent}, children}: GuardProps,
  guard: ElementType<GuardProps>
): ReactElement {
  const fault = componentFault(name, inline, thrown)
  const shown = errorComponent
    ? createElement(guard, guardedFault(fault, errorComponent))
    : createElement(DefaultFault, fault)
  return createElement(Fragment, null, shown, component && children)
}

/** The error component can throw too. */
export function guardedFault(fault: Fault, component: ErrorComponent): GuardProps {
  return {...fault, $rdx: {component, name: 'errorComponent', inline: fault.inline}}
}

function DefaultFault(fault: Fault): ReactElement {
  return renderView({type: 'root', children: [faultElement(fault)]}, {})
}

/** Whether a throw is no fault, but how a component suspends, or Next's `redirect` and its like. */
export function isSignal(thrown: unknown): boolean {
  const {then, digest, message} = Object(thrown)
  return (
    typeof then === 'function' ||
    /^[A-Z]+_[A-Z_]+/.test(digest) ||
    /^(?:Suspense Exception|Minified React error #(?:460|542);)/.test(message)
  )
}
