// GFM finds some addresses in the finished text, such as `"www.example.com"`. Its search reads to
// the end of the word from each place where one may start, and it moves all later siblings for each
// that it finds. No address has a space in it, so it is given one word at a time.

import type {Parent, Root, RootContent, Text} from 'mdast'
import {isParent} from './draft.js'

type Search = (tree: Root) => unknown

const sign = /@|:\/\/|www\./i
const signs = new RegExp(sign, 'gi')
/** A word with more signs of an address than this stays text. */
const maxSigns = 100

export function mayHaveAddress(text: string): boolean {
  return sign.test(text)
}

/** @param search The transform of mdast-util-gfm-autolink-literal. */
export function linkAddressesByWord(parent: Parent, search: Search): void {
  let children: RootContent[] | undefined

  for (const [index, node] of parent.children.entries()) {
    const nodes = node.type === 'text' && mayHaveAddress(node.value) && splitText(node, search)
    if (nodes) {
      children ??= parent.children.slice(0, index)
      for (const part of nodes) children.push(part)
      continue
    }
    children?.push(node)
    if (isParent(node) && node.type !== 'link' && node.type !== 'linkReference') {
      linkAddressesByWord(node, search)
    }
  }
  if (children) parent.children = children
}

/** The links in a text, and the text between them. Nothing if it has none. */
function splitText({value}: Text, search: Search): RootContent[] | undefined {
  const nodes: RootContent[] = []
  let end = 0

  for (const {0: word, index} of value.matchAll(/[^ \t\r\n]+/g)) {
    const count = word.match(signs)?.length ?? 0
    if (count === 0 || count > maxSigns) continue
    const tree: Root = {type: 'root', children: [{type: 'text', value: word}]}
    search(tree)
    if (tree.children.every(({type}) => type === 'text')) continue

    addText(value.slice(end, index))
    for (const node of tree.children) {
      if (node.type === 'text') addText(node.value)
      else nodes.push(node)
    }
    end = index + word.length
  }
  if (end === 0) return
  addText(value.slice(end))
  return nodes

  function addText(text: string): void {
    const last = nodes.at(-1)
    if (last?.type === 'text') last.value += text
    else if (text) nodes.push({type: 'text', value: text})
  }
}
