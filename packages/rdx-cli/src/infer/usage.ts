import type {Root} from 'mdast'
import {readComponents, typeOf} from 'rdx-schema/internal'
import type {Position} from 'unist'

/** How often something was written, on how many pages, and where first. */
export interface Tally {
  uses: number
  pages: Set<string>
  first: Place
}

interface Place {
  path: string
  position: Position | undefined
}

export interface ComponentUsage extends Tally {
  hasContent: boolean
  props: Map<string, PropUsage>
}

export interface PropUsage extends Tally {
  /** Of its literals. A variable fits any type, so it says nothing. */
  types: Map<string, Tally>
  strings: Map<string, Tally>
}

/** What a site's pages do with each component. */
export type Usage = Map<string, ComponentUsage>

/** Adds a page's components to `usage`. It sees them as the schema's rules do. */
export function recordUsage(usage: Usage, tree: Root, path: string): void {
  for (const {name, place, attributes, hasContent} of readComponents(tree)) {
    const component = tally(
      usage,
      name,
      {path, position: place},
      {hasContent: false, props: new Map()}
    )
    component.hasContent ||= hasContent

    for (const [propName, {value, place: position}] of attributes) {
      const at = {path, position}
      const prop = tally(component.props, propName, at, {types: new Map(), strings: new Map()})
      if (value !== undefined) tally(prop.types, typeOf(value), at, {})
      if (typeof value === 'string') tally(prop.strings, value, at, {})
    }
  }
}

function tally<Entry extends Tally>(
  entries: Map<string, Entry>,
  key: string,
  place: Place,
  initial: Omit<Entry, keyof Tally>
): Entry {
  const entry = entries.get(key) ?? ({...initial, uses: 0, pages: new Set(), first: place} as Entry)
  entry.uses++
  entry.pages.add(place.path)
  entries.set(key, entry)
  return entry
}
