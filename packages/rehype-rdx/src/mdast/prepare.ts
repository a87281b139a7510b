import type {Definition, Nodes, Root} from 'mdast'
import type {RdxComponent} from 'remark-rdx'
import type {Position} from 'unist'
import {toCarrier} from '../carrier.js'
import {refusedUrl} from '../destination.js'
import {mayRepeat, sizeOfMissingCells} from '../repeats.js'
import type {Source, State} from '../state.js'
import {allowsUrl, isScriptUrl, warnOfUrl} from '../url.js'
import {fenceHasVariables, interpolate, variableText} from '../variables.js'
import type {Destination, Provenance} from './provenance.js'

/** How often a definition is referred to. */
interface Uses {
  links: number
  images: number
}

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
  const components: RdxComponent[] = []
  let byStart: Map<string | undefined, RdxComponent> | undefined
  let references: Map<string, Uses> | undefined

  return {
    tree: rewrite(tree) as Root,
    source: {
      isPluginHtml: (node) => pluginHtml.has(node.value) || !provenance.wroteHtml(node),
      attributePlace
    }
  }

  function rewrite(original: Nodes): Nodes {
    if (original.type === 'text') return original
    const node = rewriteOwnFields(original)
    const {children} = node as {children?: Nodes[]}
    if (!children) return node

    let changed: Nodes[] | undefined
    for (let index = 0; index < children.length; index++) {
      const child = children[index] as Nodes
      const result = rewrite(child)
      if (result === child) continue
      changed ??= children.slice()
      changed[index] = result
    }
    return changed ? ({...node, children: changed} as Nodes) : node
  }

  function rewriteOwnFields(node: Nodes): Nodes {
    switch (node.type) {
      case 'html':
        if (provenance.wroteHtml(node)) return toCarrier(node)
        pluginHtml.add(node.value)
        return node
      case 'rdxVariable': {
        const value = variableText(node.path, node.position, state)
        return {...node, data: {...node.data, hChildren: [{type: 'text', value}]}}
      }
      case 'code':
        if (!fenceHasVariables(node.meta, node.value)) return node
        return {...node, value: interpolate(node.value, node.position, state)}
      case 'table':
        if (mayRepeat(sizeOfMissingCells(node), node.position, state)) return node
        // Without this, remark-rehype adds no cells.
        return {...node, align: undefined}
      case 'definition': {
        const url = destinationUrl(node)
        const {links, images} = usesOf(node)
        const size = (links + images) * (url.length + (node.title?.length ?? 0))
        if (mayRepeat(size, node.position, state)) return url === node.url ? node : {...node, url}
        return {...node, url: refusedUrl, title: undefined}
      }
      case 'image':
      case 'link': {
        const url = destinationUrl(node)
        return url === node.url ? node : {...node, url}
      }
      case 'mdxJsxFlowElement':
      case 'mdxJsxTextElement':
        return state.settings.fillAttributes?.(node, state) ?? node
      case 'rdxFlowComponent':
      case 'rdxTextComponent':
        components.push(node)
        return node
      default:
        return node
    }
  }

  /** Only a variable or a message needs this, so the index is made on demand. */
  function attributePlace(place: Position, name: string): Position | undefined {
    byStart ??= new Map(components.map((node) => [node.position && startKey(node.position), node]))
    return byStart.get(startKey(place))?.attributes.findLast((item) => item.name === name)?.position
  }

  function destinationUrl(node: Destination): string {
    const url = interpolate(node.url, node.position, state)
    // Without a colon it has no scheme.
    if (state.settings.html === 'allow' || !url.includes(':')) return url

    // A variable's value may come from the frontmatter, whoever made the link.
    const origin = url === node.url ? provenance.urlOrigin(node) : 'author'
    if (origin === 'plugin' || (origin === 'changed' && !isScriptUrl(url))) return url
    if (fits(node, url)) return url

    warnOfUrl(url, node.position, state)
    return refusedUrl
  }

  function fits(node: Destination, url: string): boolean {
    const asLink = allowsUrl(state.settings.schema, 'a', 'href', url)
    if (node.type === 'link') return asLink
    const asImage = allowsUrl(state.settings.schema, 'img', 'src', url)
    if (node.type === 'image' || asLink === asImage) return asImage

    return usesOf(node)[asLink ? 'images' : 'links'] === 0
  }

  function usesOf({identifier}: Definition): Uses {
    references ??= countReferences(tree, new Map())
    return references.get(identifier.toUpperCase()) ?? {links: 0, images: 0}
  }
}

function countReferences(node: Nodes, counts: Map<string, Uses>): Map<string, Uses> {
  if (node.type === 'imageReference' || node.type === 'linkReference') {
    const id = node.identifier.toUpperCase()
    const uses = counts.get(id) ?? {links: 0, images: 0}
    uses[node.type === 'linkReference' ? 'links' : 'images']++
    counts.set(id, uses)
  }
  if ('children' in node) for (const child of node.children) countReferences(child, counts)
  return counts
}

function startKey({start}: Position): string {
  return `${start.line}:${start.column}:${start.offset}`
}
