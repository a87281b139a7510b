import {Component, createContext, createElement, type ReactNode, Suspense, use} from 'react'
import {Attempt} from './attempt.js'
import {type GuardProps, isSignal, showThrown} from './fault.js'

interface State {
  props?: GuardProps
  /** In a list, since anything can be thrown. */
  thrown?: [unknown] | undefined
}

/** Whether more text is to come, which may be what a component lacks. */
export const Streaming = createContext(false)

/** Renders one of the app's components, or if it throws, the fault and its content. */
export class Guard extends Component<GuardProps, State> {
  override state: State = {}

  static getDerivedStateFromError(thrown: unknown) {
    return {thrown: [thrown]}
  }

  /** New props deserve another try. */
  static getDerivedStateFromProps(props: GuardProps, state: State) {
    return props === state.props ? null : {props, thrown: undefined}
  }

  override render(): ReactNode {
    const {$rdx, ...props} = this.props
    const {component, suspense} = $rdx
    const onThrow = (thrown: unknown) => createElement(Thrown, {thrown, of: this.props})

    if (this.state.thrown) {
      const [thrown] = this.state.thrown
      if (isSignal(thrown)) throw thrown
      return onThrow(thrown)
    }

    let content = props.children
    if (component && 'document' in globalThis) content = createElement(component, props)
    else if (component) content = createElement(Attempt, {component, props, onThrow})
    // If something deeper throws on a server, React leaves just this part to the browser.
    return suspense ? createElement(Suspense, null, content) : content
  }
}

function Thrown({thrown, of}: {thrown: unknown; of: GuardProps}): ReactNode {
  return use(Streaming) ? of.children : showThrown(thrown, of, Guard)
}
