import type {Element} from 'hast'
import {messageOf} from 'remark-rdx/internal'
import type {Fault, ViewElement} from './nodes.js'

/** The fault that an element of the pipeline shows, if it shows one. */
export function readFault({tagName, properties, children}: Element): Fault | undefined {
  const {dataRdx, dataRdxError: ruleId, title} = properties
  // `<A error="x" />` has that property too.
  if (typeof ruleId !== 'string' || dataRdx !== undefined) return undefined

  const text = children.map((child) => (child.type === 'text' ? child.value : '')).join('')
  const about = typeof title === 'string' ? {message: title, source: text} : {message: text}
  return {ruleId, ...about, inline: tagName === 'span'}
}

/** The element for a fault that the pipeline did not place, in the form that it gives its own. */
export function faultElement(fault: Fault): ViewElement {
  const {ruleId, message, source, inline} = fault
  return {
    type: 'element',
    tagName: inline ? 'span' : 'div',
    properties: {dataRdxError: ruleId, ...(source !== undefined && {title: message})},
    children: [{type: 'text', value: source ?? message}],
    data: {rdxFault: fault}
  }
}

/** The fault of a component that threw while a framework rendered it. */
export function componentFault(name: string, inline: boolean, thrown: unknown): Fault {
  return {
    ruleId: 'component-error',
    message: `Cannot render \`<${name}>\`: ${messageOf(thrown)}`,
    inline
  }
}
