import {componentFault, type Fault, faultElement} from 'rdx-core/view'
import {createElement, Fragment, type ReactElement, type ReactNode} from 'react'
import type {ErrorComponent} from './components.js'
import {renderView} from './render-view.js'

/** One use of one of the app's components. */
export interface Use {
  name: string
  inline: boolean
  errorComponent: ErrorComponent | undefined
}

/** What stands in place of a component that threw: the fault, then its content. */
export function showThrown(thrown: unknown, use: Use, children: ReactNode): ReactElement {
  const fault = componentFault(use.name, use.inline, thrown)
  const shown = createElement(use.errorComponent ?? DefaultFault, fault)
  return createElement(Fragment, null, shown, children)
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
