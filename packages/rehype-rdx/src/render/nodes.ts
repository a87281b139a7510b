import type {Element, ElementContent, Root, RootContent} from 'hast'
import {allReady, type Pending, whenReady} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ChildComponent} from '../component.js'
import {finishDestination} from '../destination.js'
import {
  blockTags,
  codeTags,
  componentName,
  errorRuleId,
  tablePartTags,
  variablePath
} from '../elements.js'
import type {PlacedErrors} from '../errors.js'
import {quote, type State} from '../state.js'
import {fenceHasVariables, interpolate, variableText} from '../variables.js'
import {callComponent, showErrors} from './call.js'
import {readComponent} from './props.js'

interface Context {
  state: State
  errors: PlacedErrors
  /** Collects the components inside the nearest one, in order. */
  siblings: ChildComponent[]
}

type Rendered = Pending<ElementContent | ElementContent[]>

/** Copies the tree, with its variables filled in and its components rendered, inside out. */
export function renderRoot(tree: Root, errors: PlacedErrors, state: State): Pending<Root> {
  return whenReady(renderAll(tree.children, {state, errors, siblings: []}), (children) => ({
    ...tree,
    children: [...showErrors(errors.page, false), ...children]
  }))
}

function renderAll(nodes: readonly RootContent[], context: Context): Pending<ElementContent[]> {
  return whenReady(allReady(nodes.map((node) => renderOne(node, context))), flatten)
}

function renderOne(node: RootContent, context: Context): Rendered {
  if (node.type !== 'element') {
    // Such as MDX's JSX.
    if ('children' in node) return renderInside(node as unknown as Element, context)
    return {...node} as ElementContent
  }

  const name = componentName(node)
  if (name) return renderComponent(node, name, context)
  const path = variablePath(node)
  if (path) return renderVariable(node, path, context.state)
  return renderElement(node, context)
}

function renderInside(node: Element, context: Context): Pending<Element> {
  return whenReady(renderAll(node.children, context), (children) => ({...node, children}))
}

function renderVariable(node: Element, path: string, state: State): Rendered {
  const {children, position} = node
  if (state.source) return children.map((child) => ({...child, ...at(position)}))
  return {type: 'text', value: variableText(path, position, state), ...at(position)}
}

function renderComponent(node: Element, name: string, context: Context): Rendered {
  const {state} = context
  const {data, properties} = readComponent(node, name, state)
  const errors = context.errors.components.get(node.properties)
  const component = state.settings.components.get(name)
  const childComponents: ChildComponent[] = []
  const entry: ChildComponent = {...data, nodes: []}
  // Its props broke the schema, so its parent is not given them either.
  if (!errors) context.siblings.push(entry)

  const content = renderAll(node.children, {...context, siblings: childComponents})
  const rendered = whenReady(content, (children): Pending<ElementContent[]> => {
    if (errors) return showErrors(errors, data.inline, children)

    const element: Element = {...node, properties, children, data: {...node.data, rdx: data}}
    if (typeof component === 'function') {
      return callComponent(component, data, element, childComponents, state)
    }
    return [component ? {...element, tagName: component} : element]
  })

  return whenReady(rendered, (nodes) => {
    entry.nodes = nodes
    return nodes
  })
}

function renderElement(node: Element, context: Context): Rendered {
  const {state} = context
  const {tagName, position} = node
  const {allowsElement, components} = state.settings
  const isError = errorRuleId(node) !== undefined

  if (!isError && !allowsElement(tagName)) {
    const reason = `Removed ${quote(`<${tagName}>`)}, which this site does not allow; leave it out`
    state.warn('removed-html', reason, position)
    return codeTags.has(tagName) ? [] : renderAll(node.children, context)
  }

  const override = isError ? undefined : components.get(tagName)
  const start = context.siblings.length
  const content = renderAll((node.content ?? node).children, context)
  const end = context.siblings.length

  return whenReady(content, (children): Rendered => {
    const element = {...node, properties: {...node.properties}, children}
    if (node.content) Object.assign(element, {children: [], content: {type: 'root', children}})

    if (tagName === 'a' || tagName === 'img') {
      finishDestination(tagName, element.properties, position, state)
    } else if (tagName === 'code' && !state.source) fillFence(element, state)

    if (typeof override !== 'function') return override ? {...element, tagName: override} : element
    const inline = !blockTags.has(tagName) && !tablePartTags.has(tagName)
    const data = {name: tagName, props: element.properties, inline}
    return callComponent(override, data, element, context.siblings.slice(start, end), state)
  })
}

function fillFence({children, data, position}: Element, state: State): void {
  for (const child of children) {
    if (child.type === 'text' && fenceHasVariables(data?.meta, child.value)) {
      child.value = interpolate(child.value, position, state)
    }
  }
}

function flatten(results: Array<ElementContent | ElementContent[]>): ElementContent[] {
  return results.some(Array.isArray) ? results.flat() : (results as ElementContent[])
}

function at(position: Position | undefined): {position?: Position} {
  return position ? {position} : {}
}
