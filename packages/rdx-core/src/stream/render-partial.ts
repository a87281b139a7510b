// Numbers, ids, footnotes and contents are a matter of the whole page, so the pipeline runs for
// every piece. But most blocks have no part in those. Each of them is rendered once, and from then
// on a word stands in for it.

import type {Parents, Root, RootContent} from 'mdast'
import {isLoose} from 'remark-rdx/internal'
import type {Config} from '../config/config.js'
import {type Result, renderNow} from '../render.js'
import {affectsRest, isFrontmatter, isTied, onlyWraps, seesWholePage} from './independent.js'

/** Gives the page that has only these children, in their parent and its ancestors. */
type Wrap = (children: RootContent[]) => Root

interface Rendered {
  /** Nothing if the block does not render the same in any page. */
  html: string | undefined
  /** Whether its list was loose. */
  spread: boolean
}

/** Makes the function that renders the trees of one stream, which share their finished blocks. */
export function createPartialRenderer(config: Config): (tree: Root) => Result {
  const render = (tree: Root) => renderNow(tree, config, 'createStream')
  if (seesWholePage(config)) return render

  // No author can guess it. Among items, remark-rehype asks it whether it is loose.
  const value = `rdx${Math.random().toString(36).slice(2)}block`
  const standIn = {type: 'text', value, spread: false} as const
  const seen = new WeakSet<RootContent>()
  const rendered = new WeakMap<RootContent, Rendered>()

  return (tree) => {
    const runs: string[] = []
    const frontmatter = tree.children.slice(0, 1).filter(isFrontmatter)
    const wrap: Wrap = (children) => ({...tree, children: [...frontmatter, ...children]})

    const result = render({...tree, children: shorten(tree, wrap, runs)})
    const parts = result.html.split(value)
    return {...result, html: parts.reduce((html, part, index) => html + runs[index - 1] + part)}
  }

  /** The children of a parent, with a stand-in for each run of finished ones, whose HTML it lists. */
  function shorten(parent: Parents, wrap: Wrap, runs: string[]): RootContent[] {
    const between = parent.type === 'rdxFlowComponent' ? '' : '\n'
    const children: RootContent[] = []
    let isAffected = false

    for (const child of parent.children) {
      isAffected ||= affectsRest(child)
      const html = isAffected ? undefined : recall(child, parent, wrap, between)

      if (html === undefined) children.push(isAffected ? child : enter(child, wrap, runs))
      else if (children.at(-1) === standIn) runs.push(runs.pop() + between + html)
      else {
        children.push(standIn)
        runs.push(html)
      }
    }
    return children
  }

  /** An answer may be one long list, table or component. */
  function enter(node: RootContent, outer: Wrap, runs: string[]): RootContent {
    if (!onlyWraps(node, config)) return node
    const parent = node.type === 'list' ? {...node, spread: isLoose(node)} : node
    const head = parent.type === 'table' ? parent.children.slice(0, 1) : []
    const wrap: Wrap = (children) =>
      outer([{...parent, children: [...head, ...children]} as RootContent])
    return {...parent, children: shorten(parent, wrap, runs)} as RootContent
  }

  /** A block that is met a second time is finished. */
  function recall(node: RootContent, parent: Parents, wrap: Wrap, between: string) {
    const spread = parent.type === 'list' && Boolean(parent.spread)
    const known = rendered.get(node)
    if (known?.spread === spread) return known.html
    if (!seen.has(node) || isTied(node) || shapesParent(node, parent)) {
      seen.add(node)
      return undefined
    }

    const [, inside = ''] = render(wrap([standIn, node, standIn])).html.split(value)
    const html = inside.slice(between.length, inside.length - between.length)
    // A component may have made a heading, or taken an id.
    const isFree = html !== '' && !/<h[1-6]|<[^<>]* id="/.test(html)
    rendered.set(node, {html: isFree ? html : undefined, spread})
    return rendered.get(node)?.html
  }
}

/** The first row is a table's head, and a task gives its list a class. */
function shapesParent(node: RootContent, parent: Parents): boolean {
  if (parent.type === 'table') return node === parent.children[0]
  return node.type === 'listItem' && typeof node.checked === 'boolean'
}
