import type {Root, RootContent} from 'hast'
import {visit} from 'unist-util-visit'

interface Options {
  provided: readonly string[]
  inline: boolean
  lazyImages: boolean
}

/** Applies to the pipeline's tree, in place, the props that are not part of a config. */
export function forHost(tree: Root, {provided, inline, lazyImages}: Options): Root {
  visit(tree, 'element', ({tagName, properties, data}) => {
    if (data?.rdx && !provided.includes(data.rdx.name)) delete data.rdx
    if (lazyImages && tagName === 'img') properties.loading ??= 'lazy'
  })
  if (inline) tree.children = tree.children.flatMap(withoutParagraph)
  return tree
}

function withoutParagraph(node: RootContent): RootContent[] {
  return node.type === 'element' && node.tagName === 'p' ? node.children : [node]
}
