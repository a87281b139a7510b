import type {Element, Properties} from 'hast'
import type {Fault, ViewElement, ViewNode} from 'rdx-core/view'
import type {Component, Snippet} from 'svelte'
import {isNamesake, type Space} from './space.js'

// biome-ignore lint/suspicious/noExplicitAny: each override has props of its own.
type AnyProps = any

/** It gets what a component would get as props, and the hast element that it stands for. */
export type Override<Props = AnyProps> = Snippet<[props: Props, node: Element]>

export type ComponentTable = Readonly<Record<string, Component<AnyProps> | string | undefined>>
export type SnippetTable = Readonly<Record<string, Override | undefined>>

interface Tables {
  components?: ComponentTable | undefined
  snippets?: SnippetTable | undefined
}

export interface FaultProps {
  /**
   * Shows each fault in its place.
   *
   * @default a `div`, or in a sentence a `span`, marked `data-rdx-error`
   */
  errorComponent?: Component<Fault> | undefined
  /** Shows each fault in its place, and wins over `errorComponent`. */
  error?: Snippet<[Fault]> | undefined
  /**
   * Makes a component or snippet that throws a fault in its place. With `false`, its error goes to
   * your own boundary.
   *
   * @default true
   */
  catchErrors?: boolean | undefined
}

export interface Overrides extends Tables, FaultProps {}

/** What the host renders for an element: a snippet, or else a component. */
export function findOverride(
  {tagName}: ViewElement,
  around: Space,
  {components, snippets}: Tables
): {snippet?: Override; component?: Component<AnyProps>} | undefined {
  if (isNamesake(tagName, around)) return undefined
  const snippet = own(snippets, tagName)
  if (snippet) return {snippet}
  const component = own(components, tagName)
  return component && typeof component !== 'string' ? {component} : undefined
}

/** The node as the element that `components` names for it, if it names one and no snippet wins. */
export function withMappedTag(node: ViewNode, around: Space, tables: Tables): ViewNode {
  if (node.type === 'text' || node.data?.rdxFault || isNamesake(node.tagName, around)) return node
  const tagName = own(tables.components, node.tagName)
  if (typeof tagName !== 'string' || own(tables.snippets, node.tagName)) return node

  const properties = (node.data?.rdx?.props ?? node.properties) as Properties
  return {type: 'element', tagName, properties, children: node.children}
}

/** An author may write `<constructor>`, so only own keys count. */
function own<Value>(table: Readonly<Record<string, Value>> | undefined, name: string) {
  return table && Object.hasOwn(table, name) ? table[name] : undefined
}
