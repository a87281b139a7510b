import type {Nodes, Root} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import type {Position} from 'unist'
import {toCarrier} from '../carrier.js'
import {refusedUrl} from '../destination.js'
import type {Source, State} from '../state.js'
import {allowsUrl, isScriptUrl, warnOfUrl} from '../url.js'
import {fenceHasVariables, interpolate, variableText} from '../variables.js'
import {type Destination, isDestination, type Provenance} from './provenance.js'

/**
 * Does on mdast what would be too late on hast. Variables are filled in before a highlighter or
 * rehype-slug reads them, and the author's URLs and HTML are dealt with while it is known which
 * they are. `tree` is not changed: a node that differs is a copy, and so are its ancestors.
 */
export function prepare(
  tree: Root,
  provenance: Provenance,
  state: State
): {tree: Root; source: Source} {
  const pluginHtml = new Set<string>()
  const components = new Map<string, RdxComponent>()
  const imageIds = new Set<string>()
  const linkIds = new Set<string>()
  let referencesKnown = false

  return {
    tree: rewrite(tree) as Root,
    source: {
      isPluginHtml: (node) => pluginHtml.has(node.value) || !provenance.wroteHtml(node),
      attributePlace: (place, name) =>
        components.get(startKey(place))?.attributes.findLast((item) => item.name === name)?.position
    }
  }

  function rewrite(original: Nodes): Nodes {
    const node = rewriteOwnFields(original)
    if (!('children' in node)) return node

    let children: Nodes[] | undefined
    for (const [index, child] of node.children.entries()) {
      const result = rewrite(child)
      if (result === child) continue
      children ??= [...node.children]
      children[index] = result
    }
    return children ? ({...node, children} as Nodes) : node
  }

  function rewriteOwnFields(node: Nodes): Nodes {
    const {position} = node

    if (node.type === 'html') {
      if (provenance.wroteHtml(node)) return toCarrier(node)
      pluginHtml.add(node.value)
    } else if (node.type === 'rdxVariable') {
      const value = variableText(node.path, position, state)
      return {...node, data: {...node.data, hChildren: [{type: 'text', value}]}}
    } else if (node.type === 'code' && fenceHasVariables(node.meta, node.value)) {
      return {...node, value: interpolate(node.value, position, state)}
    } else if (isDestination(node)) {
      const url = destinationUrl(node)
      if (url !== node.url) return {...node, url}
    } else if (node.type === 'mdxJsxFlowElement' || node.type === 'mdxJsxTextElement') {
      return state.settings.fillAttributes?.(node, state) ?? node
    } else if (position && 'attributes' in node && node.type.startsWith('rdx')) {
      components.set(startKey(position), node)
    }
    return node
  }

  function destinationUrl(node: Destination): string {
    const url = interpolate(node.url, node.position, state)
    if (state.settings.html === 'allow') return url

    // A variable's value may come from the frontmatter, whoever made the link.
    const origin = url === node.url ? provenance.urlOrigin(node) : 'author'
    if (origin === 'plugin' || (origin === 'changed' && !isScriptUrl(url))) return url
    if (fits(node, url)) return url

    warnOfUrl(url, node.position, state)
    return refusedUrl
  }

  function fits(node: Destination, url: string): boolean {
    const asLink = allowsUrl(state.settings.schema, 'a', 'href', url)
    const asImage = allowsUrl(state.settings.schema, 'img', 'src', url)
    if (node.type !== 'definition' || asLink === asImage) {
      return node.type === 'image' ? asImage : asLink
    }

    if (!referencesKnown) findReferences(tree)
    referencesKnown = true
    return !(asLink ? imageIds : linkIds).has(node.identifier.toUpperCase())
  }

  function findReferences(node: Nodes): void {
    if (node.type === 'imageReference') imageIds.add(node.identifier.toUpperCase())
    if (node.type === 'linkReference') linkIds.add(node.identifier.toUpperCase())
    if ('children' in node) for (const child of node.children) findReferences(child)
  }
}

function startKey({start}: Position): string {
  return `${start.line}:${start.column}:${start.offset}`
}
