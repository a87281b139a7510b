import {copyData, type ViewProps} from 'rdx-core/view'
import type {SnippetTable} from '../view/overrides.js'

type Options = Omit<ViewProps, 'source'>

type TakesFunction = {
  [Key in keyof Options]-?: [Extract<Options[Key], (...values: never) => unknown>] extends [never]
    ? never
    : Key
}[keyof Options]

// A snippet is a function too. The type sees to it that a new option of this kind is added here.
const takesFunction: Record<TakesFunction, true> = {
  citations: true,
  frontmatter: true,
  highlight: true,
  labels: true,
  math: true,
  sanitize: true,
  variables: true
}

/** Svelte passes the snippets that are written inside a component among its props. */
export function splitProps(props: object): {options: Options; snippets: SnippetTable} {
  const entries = Object.entries(props)
  return {
    options: Object.fromEntries(entries.filter((entry) => !isSnippet(entry)).map(snapshot)),
    snippets: Object.fromEntries(entries.filter(isSnippet))
  }
}

/** `children` and a misspelt `onParsed` are left for the check of the options, which names them. */
function isSnippet([name, value]: [string, unknown]): boolean {
  return (
    typeof value === 'function' &&
    !Object.hasOwn(takesFunction, name) &&
    !/^(?:children$|on)/.test(name)
  )
}

/**
 * `$state` changes in place, and the engine renders again only for props that differ from the last.
 * `$state.snapshot` would not do, since it clones the instances of classes too.
 */
function snapshot([name, value]: [string, unknown]): [string, unknown] {
  // A plugin may count on getting the very object that is its options.
  if (name.endsWith('Plugins')) return [name, Array.isArray(value) ? [...value] : value]
  return [name, ['citations', 'schema', 'variables'].includes(name) ? value : copyData(value)]
}

/**
 * The variables as a new function, with which the engine renders again. They may be large or hold
 * cycles, so they are not copied: Svelte follows the ones that the document reads.
 */
export function afresh(variables: Options['variables'] = {}): Options['variables'] {
  if (typeof variables === 'function') return (file) => variables(file)
  return typeof variables === 'object' && !Array.isArray(variables) ? () => variables : variables
}
