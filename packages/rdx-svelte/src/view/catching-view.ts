import type {ViewRoot} from 'rdx-core/view'
import type {Component} from 'svelte'
import type {Overrides} from './overrides.js'
import {reasonOf} from './reason.js'
import PlainView from './View.svelte'

export interface ViewProps extends Overrides {
  tree: ViewRoot
  /** Whether more text is to come, which may be what a component that throws lacks. */
  streaming?: boolean | undefined
  /** Runs in the browser on each block of code. */
  onCodeBlock?: ((pre: HTMLElement) => void) | undefined
}

type TransformError = (error: unknown) => unknown

/**
 * Renders a view tree.
 *
 * On a server, a boundary catches only if the app gave `render` a `transformError`; the default one
 * throws, and so one component would take the page down. Svelte has no way to set it for a part of
 * a page, so it is swapped on the renderer. Where it is not found, Svelte's own rule holds.
 */
export const View: Component<ViewProps> = (internals, props) => {
  const render = () => (PlainView as Component<ViewProps>)(internals, props)
  const {global} = (internals ?? {}) as {global?: {transformError?: TransformError}}
  const ofApp = global?.transformError
  if (!global || typeof ofApp !== 'function') return render()

  global.transformError = (error) => {
    try {
      return ofApp(error)
    } catch {
      console.error(error)
      // This is written into the page, so it has no stack and no other field.
      return {message: String(reasonOf(error))}
    }
  }
  try {
    return render()
  } finally {
    global.transformError = ofApp
  }
}
