import type {FootnoteDefinition, Parent, Root} from 'mdast'
import type {RdxCitation, RdxComponent} from 'remark-rdx'
import {isComponent} from 'remark-rdx/internal'

export interface Site {
  node: RdxCitation
  parent: Parent
  index: number
  inLink: boolean
  inFootnote: boolean
}

/** Finds the citations, in the order in which a reader meets them, and each `<Bibliography>`. */
export function survey(tree: Root): {sites: Site[]; lists: RdxComponent[]} {
  const lists: RdxComponent[] = []
  const footnotes = new Map<string, Array<Site | string>>()
  const body: Array<Site | string> = []
  search(tree, body, false)

  const sites: Site[] = []
  // A footnote counts where it is first called, and not at all if it never is.
  const rest = body.reverse()
  for (let next = rest.pop(); next !== undefined; next = rest.pop()) {
    if (typeof next !== 'string') sites.push(next)
    else {
      for (const each of footnotes.get(next)?.reverse() ?? []) rest.push(each)
      footnotes.delete(next)
    }
  }
  return {sites, lists}

  function search(parent: Parent, found: Array<Site | string>, inLink: boolean): void {
    for (const [index, node] of parent.children.entries()) {
      if (node.type === 'rdxCitation') {
        found.push({node, parent, index, inLink, inFootnote: found !== body})
      } else if (node.type === 'footnoteReference') found.push(node.identifier)
      else if (node.type === 'footnoteDefinition') searchFootnote(node)
      else if ('children' in node) {
        if (isComponent(node) && node.name === 'Bibliography') lists.push(node)
        search(node, found, inLink || node.type === 'link' || node.type === 'linkReference')
      }
    }
  }

  function searchFootnote(node: FootnoteDefinition): void {
    if (footnotes.has(node.identifier)) return
    const found: Array<Site | string> = []
    footnotes.set(node.identifier, found)
    search(node, found, false)
  }
}
