// Which parts of a page render the same whatever else is in it.

import type {Nodes, Parents} from 'mdast'
import {standard} from 'rdx-components'
import {involvesPage} from 'rdx-transform/internal'
import type {Config} from '../config/config.js'

/** A plugin or a layout may do anything with any block, and an abbreviation is marked only once. */
export function seesWholePage(config: Config): boolean {
  const {abbreviations, blueprints, citations, remarkPlugins, rehypePlugins} = config
  const hasPlugins = Boolean(remarkPlugins?.length || rehypePlugins?.length)
  return hasPlugins || Boolean(blueprints || citations) || typeof abbreviations === 'object'
}

/** Whether a node has a part in the numbers, ids, footnotes or contents of the page. */
export const isTied = anywhere((node) => isFrontmatter(node) || involvesPage(node))

const macroDefinition = /\\(?:[egx]?def|global|let|(?:re)?newcommand)\b/

/** HTML may leave an element open, and TeX or the frontmatter may define what later blocks use. */
export const affectsRest = anywhere((node) => {
  if (!('value' in node)) return false
  if (node.type === 'html') return !/^<br ?\/?>$/.test(node.value)
  if (isFrontmatter(node)) return node.value.includes('abbreviations')
  return node.type !== 'text' && macroDefinition.test(node.value)
})

const callouts = /^(?:Note|Tip|Important|Warning|Caution)$/

/** Whether a node's HTML only goes around that of its children, unlike that of `<Tabs>`. */
export function onlyWraps(node: Nodes, {components = {}}: Config): node is Parents {
  const isFunction = (name: string) => typeof components[name] === 'function'

  if (node.type === 'list') return !['ol', 'ul'].some(isFunction)
  if (node.type === 'table') return !['table', 'tbody'].some(isFunction)
  if (node.type !== 'rdxFlowComponent' || isFunction(node.name)) return false
  return callouts.test(node.name) || !Object.hasOwn(standard.components, node.name)
}

export function isFrontmatter({type}: {type: string}): boolean {
  return type === 'yaml' || type === 'toml'
}

/** Makes a test of a node and all that is in it. Finished nodes come by with every piece. */
function anywhere(test: (node: Nodes) => boolean): (node: Nodes) => boolean {
  const known = new WeakMap<Nodes, boolean>()

  return function search(node: Nodes): boolean {
    const result =
      known.get(node) ?? (test(node) || ('children' in node && node.children.some(search)))
    known.set(node, result)
    return result
  }
}
