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
