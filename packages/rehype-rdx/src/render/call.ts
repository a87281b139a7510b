import type {Element, ElementContent} from 'hast'
import type {Pending} from 'remark-rdx/internal'
import {messageOf} from 'remark-rdx/internal'
import type {VFileMessage} from 'vfile-message'
import type {ChildComponent, Component, ComponentData} from '../component.js'
import {createElement} from '../elements.js'
import type {State} from '../state.js'

/** Calls the function of a component or an override. If it fails, only this one use is lost. */
export function callComponent(
  component: Component,
  {props, ...about}: Omit<ComponentData, 'props'> & {props: object},
  element: Element,
  childComponents: ChildComponent[],
  state: State
): Pending<ElementContent[]> {
  const {file} = state
  const place = element.position
  const warn = (reason: string, ruleId = 'component-warning') =>
    file.message(reason, {place, ruleId, source: 'rehype-rdx'})

  try {
    const context = {...about, childComponents, element, file, warn}
    const nodes = settleResult(component(props, [...element.children], context))
    return nodes instanceof Promise ? nodes.catch(fail) : nodes
  } catch (error) {
    return fail(error)
  }

  function fail(cause: unknown): ElementContent[] {
    const message = state.fail(
      'component-error',
      `Cannot render \`<${about.name}>\`: ${messageOf(cause)}`,
      place
    )
    message.cause = cause
    return showErrors([message], about.inline, element.children)
  }
}

/** What stands in place of a component that failed: its errors, then its content. */
export function showErrors(
  errors: readonly VFileMessage[],
  inline: boolean,
  children: ElementContent[] = []
): ElementContent[] {
  const tagName = inline ? 'span' : 'div'
  const shown = errors.map(({reason, ruleId}) =>
    createElement(tagName, {dataRdxError: ruleId ?? ''}, [{type: 'text', value: reason}])
  )
  return children.length > 0 ? [...shown, createElement(tagName, {}, children)] : shown
}

/** The nodes in whatever a component, or a layout, gives. */
export function settleResult(result: unknown): Pending<ElementContent[]> {
  return isPromiseLike(result) ? Promise.resolve(result).then(toNodes) : toNodes(result)
}

function toNodes(result: unknown): ElementContent[] {
  if (result === null || result === undefined) return []
  if (typeof result === 'string') return [{type: 'text', value: result}]
  if (Array.isArray(result)) return result.flatMap(toNodes)

  // A React element has a `type` too.
  if (typeof result !== 'object' || !('type' in result) || '$$typeof' in result) {
    throw new TypeError('expected its function to return hast nodes, a string or nothing')
  }
  return result.type === 'root' && 'children' in result
    ? toNodes(result.children)
    : [result as ElementContent]
}

function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof (value as PromiseLike<unknown> | null | undefined)?.then === 'function'
}
