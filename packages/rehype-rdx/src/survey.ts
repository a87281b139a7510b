import type {Element, Nodes, Root} from 'hast'
import {isCarrier} from './carrier.js'
import {componentName, errorRuleId} from './elements.js'

export interface Survey {
  /** The nodes with unparsed HTML somewhere inside. Empty on most pages. */
  htmlHolders: Set<Nodes>
  components: Element[]
  /** The parser's errors. */
  errors: Element[]
}

/** Finds, in one walk, what the later steps need to know ahead. */
export function survey(tree: Root): Survey {
  const result: Survey = {htmlHolders: new Set(), components: [], errors: []}
  holdsHtml(tree)
  return result

  function holdsHtml(node: Nodes): boolean {
    const {type} = node
    if (type === 'text') return false
    if (type === 'raw') return true
    if (type === 'element') {
      if (isCarrier(node)) return true
      if (componentName(node)) result.components.push(node)
      else if (errorRuleId(node)) result.errors.push(node)
    } else if (!('children' in node)) return false

    let found = false
    for (const child of node.children) found = holdsHtml(child) || found
    if (found) result.htmlHolders.add(node)
    return found
  }
}
