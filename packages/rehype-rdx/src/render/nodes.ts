import type {Element, ElementContent, Root, RootContent} from 'hast'
import {allReady, type Pending, quote, whenReady} from 'remark-rdx/internal'
import type {Position} from 'unist'
import type {ChildComponent, Component} from '../component.js'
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
import type {State} from '../state.js'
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

/** Fills in the variables and renders the components, inside out and in place. */
export function renderRoot(tree: Root, errors: PlacedErrors, state: State): Pending<Root> {
  return whenReady(renderAll(tree.children, {state, errors, siblings: []}), (children) => {
    // A prop can pass the limit after the errors were placed.
    const {error} = state.repeats
    if (error && !errors.page.includes(error)) errors.page.push(error)
    tree.children = showErrors(errors.page, false).concat(children)
    return tree
  })
}

function renderAll(nodes: RootContent[], context: Context): Pending<ElementContent[]> {
  let results: Rendered[] | undefined
  for (let index = 0; index < nodes.length; index++) {
    const node = nodes[index] as ElementContent
    const result = renderOne(node, context)
    if (result === node) continue
    results ??= nodes.slice() as Rendered[]
    results[index] = result
  }
  return results ? whenReady(allReady(results), flatten) : (nodes as ElementContent[])
}

function renderOne(node: ElementContent, context: Context): Rendered {
  const {type} = node
  if (type === 'text') return node
  // Such as MDX's JSX.
  if (type !== 'element') return 'children' in node ? renderInside(node as never, context) : node

  const name = componentName(node)
  if (name) return renderComponent(node, name, context)
  const path = variablePath(node)
  if (path) return renderVariable(node, path, context.state)
  return renderElement(node, context)
}

function renderInside(node: Element, context: Context): Pending<Element> {
  return whenReady(renderAll(node.children, context), (children) => Object.assign(node, {children}))
}

function renderVariable(node: Element, path: string, state: State): Rendered {
  const {children, position} = node
  if (state.source) return children.map((child) => ({...child, ...at(position)}))
  return {type: 'text', value: variableText(path, position, state), ...at(position)}
}

function renderComponent(node: Element, name: string, context: Context): Rendered {
  const {state} = context
  const errors = context.errors.components.get(node.properties)
  const data = readComponent(node, name, state)
  const component = state.settings.components.get(name)
  const siblings: ChildComponent[] = []
  const entry: ChildComponent = {name, props: data.props, inline: data.inline, nodes: []}
  if (data.body !== undefined) entry.body = data.body
  // Its props broke the schema, so its parent is not given them either.
  if (!errors) context.siblings.push(entry)

  const content = renderAll(node.children, {state, errors: context.errors, siblings})
  const rendered = whenReady(content, (children): Pending<ElementContent[]> => {
    if (errors) return showErrors(errors, data.inline, children)

    node.children = children
    node.data = node.data ? {...node.data, rdx: data} : {rdx: data}
    if (typeof component === 'function')
      return callComponent(component, data, node, siblings, state)
    if (component) node.tagName = component
    return [node]
  })

  return whenReady(rendered, (nodes) => {
    entry.nodes = nodes
    return nodes.length === 1 ? (nodes[0] as ElementContent) : nodes
  })
}

function renderElement(node: Element, context: Context): Rendered {
  const {state, siblings} = context
  const {tagName} = node
  const {allowsElement, components} = state.settings

  if (!allowsElement(tagName) && errorRuleId(node) === undefined) {
    const reason = `Removed ${quote(`<${tagName}>`)}, which this site does not allow; leave it out`
    state.warn('removed-html', reason, node.position)
    return codeTags.has(tagName) ? [] : renderAll(node.children, context)
  }

  const override = components.get(tagName)
  const start = siblings.length
  const content = renderAll((node.content ?? node).children, context)
  if (override && errorRuleId(node) === undefined) {
    return overrideElement(override, node, content, siblings.slice(start), state)
  }
  return Array.isArray(content) ? finish(node, content, state) : finishLater(node, content, state)
}

function overrideElement(
  override: Component | string,
  node: Element,
  content: Pending<ElementContent[]>,
  childComponents: ChildComponent[],
  state: State
): Rendered {
  return whenReady(content, (children): Rendered => {
    const {tagName, properties} = finish(node, children, state)
    if (typeof override === 'string') return Object.assign(node, {tagName: override})

    const inline = !blockTags.has(tagName) && !tablePartTags.has(tagName)
    const data = {name: tagName, props: properties, inline}
    return callComponent(override, data, node, childComponents, state)
  })
}

function finishLater(node: Element, content: Promise<ElementContent[]>, state: State): Rendered {
  return content.then((children) => finish(node, children, state))
}

function finish(node: Element, children: ElementContent[], state: State): Element {
  const {tagName} = node
  if (node.content) Object.assign(node, {children: [], content: {type: 'root', children}})
  else node.children = children

  if (tagName === 'a' || tagName === 'img') {
    finishDestination(tagName, node.properties, node.position, state)
  } else if (tagName === 'code' && !state.source) fillFence(node, state)
  return node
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
