import type {Link, Parent, PhrasingContent, RootContent} from 'mdast'
import {variablePathSource} from '../grammar/variable.js'
import {isParent} from './draft.js'
import {rangeOf, type Source} from './source.js'

/**
 * Finishes GFM's literal autolinks, and gives positions to the nodes that have none. GFM finds some addresses only after parsing, such as
 * `"www.example.com"`, and cuts their text into nodes that have lost their place.
 */
export function finishAutolinks(source: Source, parent: Parent): void {
  const {children} = parent
  let cursor = rangeOf(parent).start.offset

  for (let index = 0; index < children.length; index++) {
    const node = children[index] as RootContent
    if (!node.position) {
      let next = index
      while (next < children.length && !children[next]?.position) next++
      const limit =
        next < children.length ? rangeOf(children[next] as RootContent).start : rangeOf(parent).end
      placeRun(source, children.slice(index, next), cursor, limit.offset)
    }
    if (isParent(node)) finishAutolinks(source, node)
    if (node.type === 'link' && node.url.includes('{$')) findVariables(source, node)
    cursor = rangeOf(node).end.offset
  }
}

/** Finds each node's text between two offsets. Escapes can hide it, and then it gets the gap. */
function placeRun(source: Source, nodes: RootContent[], start: number, end: number): void {
  const text = source.text.slice(start, end)
  let cursor = 0
  let isLost = false

  for (const node of nodes) {
    const child = isParent(node) ? node.children[0] : node
    const lines = child && 'value' in child ? child.value.split(/\r\n?|\n/) : []
    let from = -1

    for (const line of lines) {
      const found: number = isLost ? -1 : text.indexOf(line, cursor)
      // A search that fails has read all the rest, which must not happen for every node.
      isLost = found === -1
      if (from === -1) from = isLost ? cursor : found
      cursor = isLost ? Math.min(cursor + line.length, text.length) : found + line.length
    }
    node.position = source.range(start + (from === -1 ? cursor : from), start + cursor)
  }
}

const variable = new RegExp(`(\\{\\$${variablePathSource}\\})`)

/** The text of `https://example.com/{$version}/` is its destination, so it has its variables too. */
function findVariables(source: Source, link: Link): void {
  const [text] = link.children
  const range = rangeOf(link)
  if (text?.type !== 'text' || text.value !== source.slice(range)) return
  let end = range.start.offset

  link.children = text.value.split(variable).flatMap((value, index): PhrasingContent[] => {
    end += value.length
    const position = source.range(end - value.length, end)
    if (index % 2 === 1) return [{type: 'rdxVariable', path: value.slice(2, -1), position}]
    return value ? [{type: 'text', value, position}] : []
  })
}
