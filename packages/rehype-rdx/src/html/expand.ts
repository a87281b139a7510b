import type {Element, ElementContent, Nodes, Parents, Root, RootContent} from 'hast'
import type {Raw} from 'mdast-util-to-hast'
import {quote} from 'remark-rdx/internal'
import {fromCarrier} from '../carrier.js'
import {componentName, words} from '../elements.js'
import type {State} from '../state.js'
import {survey} from '../survey.js'
import {parseWithinLimits} from './limits.js'
import {buildSkeleton, type HtmlSource} from './parse.js'
import {toPieces} from './pieces.js'
import {type Restoration, restore} from './restore.js'
import type {Markup} from './scan.js'
import type {Scope} from './scope.js'

/** One round over the tree: for the HTML that plugins made, or for the author's. */
interface Round extends HtmlSource {
  trusted: boolean
  state: State
}

const rowHolders = words('table tbody tfoot thead tr')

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
  const scope = node.type === 'element' ? scopeIn(node, around, round.state) : around
  const escaped = !round.trusted && round.state.settings.html === 'escape'
  return {...node, children: escaped ? asText(node, round) : parse(node, scope, round)}
}

function parse(parent: Parents, scope: Scope | undefined, round: Round): RootContent[] {
  const {state, trusted} = round
  const skeleton = buildSkeleton(parent.children, round)
  if (skeleton.pieces === 0) {
    return parent.children.map((child) => expand(child as ElementContent, scope, round))
  }

  const inTable = scope?.component === true && rowHolders.has(scope.tagName)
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
  if (!trusted) for (const markup of skeleton.markup) reportIgnored(markup, job)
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

/** An HTML parser drops some things without a word. */
function reportIgnored(markup: Markup, {offsets, skeleton, state}: Restoration): void {
  const {kind, name, finished, position} = markup
  const warn = (reason: string) => state.warn('removed-html', reason, position)

  if (!finished) {
    warn(
      kind === 'comment'
        ? 'Removed everything after `<!--`, since the comment never ends; end it with `-->`'
        : `Removed ${quote(`<${name}`)}, since the tag never ends; end it with \`>\``
    )
  } else if (kind === 'declaration' && state.settings.html !== 'allow') {
    warn('Removed a `<!…>` or `<?…>` declaration; leave it out, or put it in a code span')
  } else if (kind === 'start' && skeleton.positioned && !offsets.has(position?.start.offset)) {
    warn(`Removed ${quote(`<${name}>`)}, which HTML ignores in this place; move it or leave it out`)
  }
}

function scopeIn(element: Element, parent: Scope | undefined, {settings}: State): Scope {
  const name = componentName(element)
  const mapped = name === undefined ? undefined : settings.components.get(name)
  return {
    tagName: typeof mapped === 'string' ? mapped : element.tagName,
    component: name !== undefined,
    htmlDepth: parent?.htmlDepth ?? 0,
    parent
  }
}
