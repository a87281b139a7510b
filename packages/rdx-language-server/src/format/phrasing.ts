import type {ImageReference, Link, LinkReference, Node, Text} from 'mdast'
import type {Handle} from 'mdast-util-to-markdown'
import {decodeString} from 'micromark-util-decode-string'
import {asTyped, type Restyle} from './context.js'
import {markEscapes} from './escapes.js'

/** Text keeps the character references that it was typed with, such as `&nbsp;`. */
export const text: Restyle = (handle, context) => (node: Text, parent, state, info) => {
  const written = markEscapes(handle(node, parent, state, info))
  const typed = asTyped(node, context).match(/(?<!\\)&#?\w{1,31};/g)
  if (!typed) return written

  const references = new Map(typed.map((reference) => [decodeString(reference), reference]))
  return written.replace(/\P{ASCII}/gu, (character) => references.get(character) ?? character)
}

/** A bare address stays bare. */
export const link = keptIf((node: Link, typed) => /^[^[<]/.test(typed) && node.url.endsWith(typed))

/** The text of `[label]` is its label too, where every escape counts. */
export const reference = keptIf(
  (node: LinkReference | ImageReference, typed) =>
    node.referenceType !== 'full' && !typed.includes('\n')
)

function keptIf<Kind extends Node>(keeps: (node: Kind, typed: string) => boolean): Restyle {
  return (handle, context) => {
    const orAsTyped =
      (write: Handle): Handle =>
      (node, ...rest) => {
        const typed = asTyped(node, context)
        return keeps(node, typed) ? typed : write(node, ...rest)
      }
    // `peek` tells the node before this one which character follows it.
    const {peek = handle} = handle as {peek?: Handle}
    return Object.assign(orAsTyped(handle), {peek: orAsTyped(peek)})
  }
}
