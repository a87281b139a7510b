import type {Element, ElementContent, Nodes, Parents, Root, RootContent} from 'hast'
import type {Raw} from 'mdast-util-to-hast'
import {fromCarrier} from '../carrier.js'
import {componentName} from '../elements.js'
import type {State} from '../state.js'
import {survey} from '../survey.js'
import {reportIgnored} from './ignored.js'
import {parseWithinLimits} from './limits.js'
import {buildSkeleton, type HtmlSource} from './parse.js'
import {toPieces} from './pieces.js'
import {type Restoration, restore} from './restore.js'
import type {Scope} from './scope.js'
import {tableTagFor, tableTags} from './table-parts.js'

/** One round over the tree: for the HTML that plugins made, or for the author's. */
interface Round extends HtmlSource {
  trusted: boolean
  state: State
}

/** Gives `tree` with all its HTML turned into nodes, and the author's cleaned. */
export function expandHtml(tree: Root, holders: ReadonlySet<Nodes>, state: State): Root {
  if (holders.size === 0) return tree

  const pluginHtml = (node: RootContent): Raw | undefined =>
    node.type === 'raw' && state.source?.isPluginHtml(node) ? node : undefined
  const authorHtml = (node: RootContent): Raw | undefined =>
    node.type === 'raw' ? node : fromCarrier(node)

  // Two rounds, so that neither kind can close the other, or lend it a half-written tag.
  let root = tree
  let remaining = holders
  if ([...holders].some((node) => 'children' in node && node.children.some(pluginHtml))) {
    root = expand(root, undefined, {asRaw: pluginHtml, holders, trusted: true, state})
    remaining = survey(root).htmlHolders
  }
  return expand(root, undefined, {asRaw: authorHtml, holders: remaining, trusted: false, state})
}

function expand<Node extends ElementContent | Root>(
  node: Node,
  around: Scope | undefined,
  round: Round
): Node {
  if (!round.holders.has(node) || !('children' in node)) return node
  const parent = {...node}
  const scope = parent.type === 'element' ? enter(parent, around, round) : around
  const escaped = !round.trusted && round.state.settings.html === 'escape'
  parent.children = escaped ? asText(node, round) : parse(node, scope, round)
  return parent
}

function parse(parent: Parents, scope: Scope | undefined, round: Round): RootContent[] {
  const {state, trusted} = round
  const skeleton = buildSkeleton(parent.children, round)
  if (skeleton.pieces === 0) {
    return parent.children.map((child) => expand(child as ElementContent, scope, round))
  }

  const inTable = scope?.component === true && tableTags.has(scope.tagName)
  const nodes = parseWithinLimits(skeleton, inTable, scope?.htmlDepth ?? 0)
  if (typeof nodes === 'string') {
    state.fail('limit-exceeded', nodes, skeleton.markup[0]?.position ?? parent.position)
    return asText(parent, round)
  }

  const job: Restoration = {
    skeleton,
    source: round,
    trusted,
    state,
    expand: (node, inside) => expand(node, inside, round),
    offsets: new Set()
  }
  const children = restore(nodes, {scope, position: parent.position, stripped: false}, job)
  if (!trusted) reportIgnored(skeleton, job.offsets, state)
  return children
}

function asText(parent: Parents, round: Round): ElementContent[] {
  return toPieces(parent.children, round.asRaw).map(({raw, node}) => {
    if (raw) return {...raw, type: 'text'}
    return round.holders.has(node) && 'children' in node
      ? {...node, children: asText(node, round)}
      : node
  })
}

/** The scope inside an element. A component that holds rows or cells becomes the element for them. */
function enter(element: Element, parent: Scope | undefined, round: Round): Scope {
  const {state} = round
  const {components, html, allowsElement} = state.settings
  const name = componentName(element)
  const mapped = name && components.get(name)

  if (name && typeof mapped !== 'string' && (html === 'sanitize' || html === 'allow')) {
    const tagName = tableTagFor(element, parent, round)
    if (tagName && allowsElement(tagName)) {
      element.tagName = tagName
      state.assumesTables = true
    }
  }
  return {
    tagName: mapped && typeof mapped === 'string' ? mapped : element.tagName,
    component: name !== undefined,
    htmlDepth: parent?.htmlDepth ?? 0,
    parent
  }
}
