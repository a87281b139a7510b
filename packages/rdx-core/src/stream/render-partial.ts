// Numbers, ids, footnotes and contents are a matter of the whole page, so the pipeline runs for
// every piece. But most blocks have no part in those. Each of them is rendered once, and from then
// on a word stands in for it.

import type {Nodes, Root, RootContent} from 'mdast'
import {involvesPage} from 'rdx-transform/internal'
import type {Config} from '../config.js'
import {type Result, renderNow} from '../render.js'

interface Block {
  /** Only if the block is finished, and renders the same in any page. */
  html: string | undefined
  affectsRest: boolean
}

/** Makes the function that renders the trees of one stream, which share their finished blocks. */
export function createPartialRenderer(config: Config): (tree: Root) => Result {
  const render = (tree: Root) => renderNow(tree, config, 'createStream')
  if (seesWholePage(config)) return render

  // No author can guess it.
  const standIn = `rdx${Math.random().toString(36).slice(2)}block`
  const seen = new WeakSet<RootContent>()
  const finished = new WeakMap<RootContent, Block>()

  return (tree) => {
    const [first] = tree.children
    const frontmatter = first && /^(?:yaml|toml)$/.test(first.type) ? [first] : []
    const children: RootContent[] = []
    /** The HTML of each run of finished blocks. */
    const runs: string[] = []
    let isStopped = false

    for (const block of tree.children) {
      const known: Block | undefined = isStopped ? undefined : recall(block)
      isStopped ||= known?.affectsRest ?? true

      if (known?.html === undefined || isStopped) children.push(block)
      else if (isStandIn(children.at(-1))) runs.push(`${runs.pop()}\n${known.html}`)
      else {
        children.push({type: 'text', value: standIn})
        runs.push(known.html)
      }
    }

    const result = render({...tree, children})
    const parts = result.html.split(standIn)
    return {...result, html: parts.reduce((html, part, index) => html + runs[index - 1] + part)}

    /** A block that is met a second time is finished. */
    function recall(block: RootContent): Block {
      if (seen.has(block) && !finished.has(block)) {
        finished.set(block, {html: renderAlone(block), affectsRest: affectsRest(block)})
      }
      seen.add(block)
      return finished.get(block) ?? {html: undefined, affectsRest: affectsRest(block)}
    }

    function renderAlone(block: RootContent): string | undefined {
      if (block === frontmatter[0] || some(block, involvesPage)) return undefined
      const {html} = render({...tree, children: [...frontmatter, block]})
      // A component may have made a heading, or taken an id.
      return html === '' || /<h[1-6]|<[^<>]* id="/.test(html) ? undefined : html
    }
  }

  function isStandIn(node: RootContent | undefined): boolean {
    return node?.type === 'text' && node.value === standIn
  }
}

/** A plugin or a layout may do anything with any block, and an abbreviation is marked only once. */
function seesWholePage(config: Config): boolean {
  const {abbreviations, blueprints, citations, remarkPlugins, rehypePlugins} = config
  const hasPlugins = Boolean(remarkPlugins?.length || rehypePlugins?.length)
  return hasPlugins || Boolean(blueprints || citations) || typeof abbreviations === 'object'
}

const macroDefinition = /\\(?:[egx]?def|global|let|(?:re)?newcommand)\b/

/** HTML may leave an element open, and TeX or the frontmatter may define what later blocks use. */
function affectsRest(block: RootContent): boolean {
  if (block.type === 'html') return true
  if (/^(?:yaml|toml)$/.test(block.type))
    return 'value' in block && block.value.includes('abbreviations')
  return some(block, (node) => 'value' in node && macroDefinition.test(node.value))
}

function some(node: Nodes, test: (node: Nodes) => boolean): boolean {
  return test(node) || ('children' in node && node.children.some((child) => some(child, test)))
}
