import type {Element, Root} from 'hast'
import {h} from 'hastscript'
import {standard} from 'rdx-components'
import type {ComponentData} from 'rehype-rdx'
import {visit} from 'unist-util-visit'

/** Changes a rendered tree, in place, for what only a site would have: components and files. */
export function forPreview(tree: Root): Root {
  visit(tree, 'element', (node) => {
    const component = node.data?.rdx
    if (component && !Object.hasOwn(standard.components, component.name)) standIn(node, component)
    else if (loadsFile(node)) withhold(node)
  })
  return tree
}

/** Shows what the site's own component would get. */
function standIn(node: Element, {name, props}: ComponentData): void {
  const list = Object.entries(props).map(([key, value]) =>
    h('span.prop', `${key}: `, h('code', JSON.stringify(value)))
  )
  node.properties.className = ['stand-in']
  node.children.unshift(h('span.stand-in-props', h('strong', name), list))
}

function loadsFile({tagName, properties: {src, srcSet}}: Element): boolean {
  if (tagName === 'img') return srcSet !== undefined || !String(src).startsWith('data:')
  return tagName === 'audio' || tagName === 'video' || tagName === 'source'
}

/** A file would tell its host who opens the link. The frame's policy refuses it too, but mutely. */
function withhold(node: Element): void {
  const {alt, src, srcSet} = node.properties
  const what = [alt, src ?? srcSet].filter(Boolean).join(', ')
  Object.assign(node, h('span.withheld', `Not loaded: ${what || node.tagName}`))
}
