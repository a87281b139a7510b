import {componentData, isComponent, isRecord} from 'remark-rdx/internal'
import type {ComponentOutcome} from './check/component.js'
import {cloneJson, isJson} from './json.js'

/** Adds defaults to a node as attributes. They have no position, since no author wrote them. */
export function addDefaultProps({use: {node}, defaults}: ComponentOutcome): void {
  // An MDX page is checked, and never changed.
  if (defaults.length === 0 || !isComponent(node)) return

  for (const {name, value} of defaults) node.attributes.push({name, value: cloneJson(value)})
  node.data = {...node.data, ...componentData(node)}
}

/** The frontmatter as written, and at any depth the keys that only its validator's output has. */
export function withDefaultKeys(
  written: Record<string, unknown>,
  output: unknown
): Record<string, unknown> {
  if (!isRecord(output) || output === written) return written

  const entries = new Map(Object.entries(written))
  for (const [key, value] of Object.entries(output)) {
    const own = entries.get(key)
    if (isRecord(own)) {
      entries.set(key, withDefaultKeys(own, value))
    } else if (own === undefined && value !== undefined) {
      entries.set(key, isJson(value) ? cloneJson(value) : value)
    }
  }
  return Object.fromEntries(entries)
}
