import type {View, Viewer} from 'rdx-core/view'
import {createElement, Fragment, type ReactNode} from 'react'
import {Attempt} from './attempt.js'
import {Guard, Script} from './client.js'
import {createElements, providedNames} from './create.js'
import {type GuardProps, showThrown} from './fault.js'
import type {RdxProps} from './props.js'
import {createRenderer} from './render-view.js'

/** The body of `<Rdx>` as a server component. Neither parser nor pipeline goes to the browser. */
export function renderRdx(props: RdxProps, viewer: Viewer): ReactNode | Promise<ReactNode> {
  const {components = {}, errorComponent, catchErrors = true, fallback, onParsed, ...rest} = props
  const render = createRenderer(
    createElements({components, errorComponent, catchErrors}, ServerGuard)
  )
  const result = viewer(rest, providedNames(components))
  return result instanceof Promise ? result.then(finish) : finish(result)

  function finish({content, parsed}: View): ReactNode {
    onParsed?.(parsed)
    return createElement(Fragment, null, render(content), createElement(Script))
  }
}

function ServerGuard(all: GuardProps): ReactNode {
  const {$rdx, ...props} = all
  const {component, errorComponent} = $rdx
  const onThrow = (thrown: unknown) => showThrown(thrown, all, ServerGuard)
  // Of all functions, only client components can be sent to the browser.
  const sent = {...$rdx, errorComponent: isClient(errorComponent) ? errorComponent : undefined}
  if (!component || isClient(component)) return createElement(Guard, {...props, $rdx: sent})

  const content = createElement(Attempt, {component, props, onThrow})
  if (!$rdx.suspense) return content
  // The guard catches what is thrown further down, in a component that this one renders.
  return createElement(Guard, {...props, children: content, $rdx: {...sent, component: undefined}})
}

function isClient(component: unknown): boolean {
  return Object(component).$$typeof === Symbol.for('react.client.reference')
}
