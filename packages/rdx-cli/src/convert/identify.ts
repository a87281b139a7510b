import type {Nodes} from 'mdast'
import {htmlBlockNames, htmlRawNames} from 'micromark-util-html-tag-name'
import {isComponentName} from 'remark-rdx/internal'
import {rdxPath} from './paths.js'
import type {Scope} from './scope.js'
import {type Element, isElement} from './state.js'

/** What a JSX element is in RDX. */
export interface Identity {
  type: 'component' | 'html' | 'fragment'
  name: string
  /** The page or image that was imported to make it. */
  src?: string
  /** The module that a component came from. */
  from?: string | undefined
}

export function identify(scope: Scope, {name, attributes}: Element): Identity {
  if (!name || /^(?:React\.)?Fragment$/.test(name)) {
    // With an attribute, as in Astro's `<Fragment slot="a">`, it says something to its parent.
    if (attributes.length === 0) return {type: 'fragment', name: ''}
    return {type: 'component', name: 'Fragment', from: 'JSX itself'}
  }
  if (/^[a-z][a-zA-Z\d-]*$/.test(name)) return {type: 'html', name}
  if (/^[A-Z][a-zA-Z\d]*-[a-zA-Z\d-]*$/.test(name)) return {type: 'html', name: name.toLowerCase()}

  const [local = '', ...members] = name.split('.')
  const binding = scope.bindings.get(local)
  if (members.length === 0 && binding?.type === 'page') {
    const src = /\.md$/i.test(binding.path) ? binding.path : rdxPath(binding.path)
    return {type: 'component', name: 'Include', src}
  }
  if (members.length === 0 && binding?.type === 'asset') {
    return {type: 'html', name: 'img', src: binding.path}
  }

  const from = binding && 'path' in binding ? binding.path : undefined
  return {type: 'component', name: componentName([siteName(scope, local), ...members]), from}
}

/**
 * A site has one name for a component, so `import {Tabs as T}` gives `Tabs`, unless the page has
 * something else of that name. `import * as UI` gives no name: `<UI.Card>` is `Card`.
 */
export function siteName({bindings, modules}: Scope, local: string): string {
  const binding = bindings.get(local)
  if (binding?.type !== 'import' || binding.name === 'default') return local
  if (binding.name === '*') return ''

  const {name} = binding
  const other = bindings.get(name)
  const isTaken = other !== undefined && !(other.type === 'import' && other.name === name)
  const clashes = isTaken || (modules.get(name)?.size ?? 0) > 1
  return clashes ? local : name
}

function componentName(parts: string[]): string {
  const name = parts
    .join('.')
    .normalize('NFD')
    .replace(/\p{Mark}/gu, '')
    .replace(/[^\0-\x7f]/gu, (character) => `U${character.codePointAt(0)?.toString(16)}`)
    .replace(/(?:^[\W_]*|\W+)(\w?)/g, (_, letter: string) => letter.toUpperCase())
  return isComponentName(name) ? name : `Component${name}`
}

/** Whether Markdown reads a line that starts with this element as HTML, whatever else is on it. */
export function isHtmlBlock(scope: Scope, node: Nodes | undefined): boolean {
  if (!isElement(node)) return false
  const {type, name} = identify(scope, node)
  return type === 'html' && (htmlBlockNames.includes(name) || htmlRawNames.includes(name))
}
