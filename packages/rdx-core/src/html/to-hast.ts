import type {ElementContent, Nodes as HastNodes, Root as HastRoot, Properties} from 'hast'
import type {Nodes, Root} from 'mdast'
import {defaultHandlers, type Options, type State, toHast} from 'mdast-util-to-hast'
import {copy, copyData} from '../copy.js'
import {convertCommon, convertOnlyChild} from './common-nodes.js'
import {createHandlers} from './handlers.js'

/**
 * remark-rehype, in time that grows with the page and no faster. The tree that it gives shares
 * only positions with the mdast, so the next step may change it.
 *
 * mdast-util-to-hast begins with a search for definitions that costs more than the conversion, and
 * is quadratic. So it is given an empty root, whose handler sets up the state and does the real one.
 */
export function remarkToHast(options: Options) {
  return (tree: Root): HastRoot => {
    const root = (state: State) => {
      Object.assign(state.handlers, createHandlers(), {root: defaultHandlers.root})
      Object.assign(state, shortcuts(state))
      findDefinitions(tree, state)
      return state.one(tree, undefined)
    }
    return toHast({type: 'root', children: []}, {...options, handlers: {root}}) as HastRoot
  }
}

/**
 * Not `state.one = () => …`: V8 puts a function that is assigned like that in its old generation,
 * where it keeps both trees of every page alive until a full collection.
 */
function shortcuts(state: State): Partial<State> {
  const {one, all} = state
  return {
    one: (node, parent) => convertCommon(node, state) ?? one(node, parent),
    all: (parent) => convertOnlyChild(parent, state) ?? all(parent),
    patch,
    applyData
  }
}

function findDefinitions(node: Nodes, state: State): void {
  const {type} = node
  if (type === 'text') return
  if (type === 'definition' || type === 'footnoteDefinition') {
    const byId: Map<string, Nodes> =
      type === 'definition' ? state.definitionById : state.footnoteById
    const id = String(node.identifier).toUpperCase()
    if (!byId.has(id)) byId.set(id, node)
  }
  const {children} = node as Partial<Root>
  if (children) for (const child of children) findDefinitions(child, state)
}

function patch({position}: Nodes, to: HastNodes): undefined {
  if (position) to.position = position
}

/** The library's, but for its `structuredClone`. */
function applyData<Node extends HastNodes>({data}: Nodes, to: Node): Node {
  if (!data) return to
  const {hName, hProperties, hChildren} = data
  let result: HastNodes = to

  if (typeof hName === 'string') {
    if (result.type === 'element') result.tagName = hName
    else {
      const children = ('children' in result ? result.children : [result]) as ElementContent[]
      result = {type: 'element', tagName: hName, properties: {}, children}
    }
  }
  if (hProperties && result.type === 'element') {
    for (const name in hProperties)
      result.properties[name] = copyData(hProperties[name]) as Properties[string]
  }
  if (hChildren && 'children' in result) result.children = hChildren.map(copy)
  return result as Node
}
