import type {Parent, RootContent} from 'mdast'
import type {Tag} from './tag.js'

/** A child in a tree that the tokenizer has made, where tags still stand one by one. */
export type Draft = RootContent | Tag

export function draftsOf(parent: Parent): Draft[] {
  return parent.children
}

/** Gives a parent the children that pairing has left, none of which is a tag. */
export function setChildren(parent: Parent, children: Draft[]): void {
  parent.children = children as RootContent[]
}

export function isTag(node: Draft | undefined, kind: Tag['kind']): node is Tag {
  return node?.type === 'rdxTag' && node.kind === kind
}

/** In a walk over nodes of many shapes, this is several times faster than `'children' in node`. */
export function isParent<Node extends object>(node: Node): node is Extract<Node, Parent> {
  return (node as Partial<Parent>).children !== undefined
}
