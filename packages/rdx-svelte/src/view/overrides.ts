import type {Component, Snippet} from 'svelte'

/** Svelte components by their names in documents. A lowercase name overrides that element. */
// biome-ignore lint/suspicious/noExplicitAny: each has props of its own.
export type RdxComponents = Readonly<Record<string, Component<any> | undefined>>

/** Snippets by the same names. Each gets one object, with what a component would get as props. */
// biome-ignore lint/suspicious/noExplicitAny: each has props of its own.
export type RdxSnippets = Readonly<Record<string, Snippet<[any]> | undefined>>

export interface Overrides {
  components?: RdxComponents | undefined
  /** A snippet wins over a component of the same name. */
  snippets?: RdxSnippets | undefined
}

/** An author chooses the name, and `constructor` is not a component. */
export function own<Value>(
  table: Readonly<Record<string, Value>> | undefined,
  name: string
): Value | undefined {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}
