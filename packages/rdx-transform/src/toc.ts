import type {ListItem, Root} from 'mdast'
import {createVariableReader} from 'rehype-rdx/internal'
import type {Transformer} from 'unified'
import type {VariablesOption} from './shared/options.js'
import {listsToFill} from './shared/repeats.js'
import {findComponents} from './tree/component.js'
import {nameHeadings} from './tree/heading.js'
import {idOf} from './tree/ids.js'
import {lacks} from './tree/inventory.js'
import {linkTo, list, listItem, text, textElement} from './tree/nodes.js'

export interface TocOptions extends VariablesOption {
  /**
   * The shallowest heading to list. `<TableOfContents />` also leaves out the page's title: a first
   * `#` heading that is the only one.
   *
   * @default 1
   */
  minDepth?: number | undefined
  /**
   * The deepest heading to list.
   *
   * @default 6
   */
  maxDepth?: number | undefined
  /**
   * Number the entries, as in 2.1. Sections that have numbers of their own always show those.
   *
   * @default false
   */
  numbered?: boolean | undefined
}

export interface TocEntry {
  /** The heading's id. In rdx-core it may have none, when `headingIds` is off. */
  id: string | undefined
  text: string
  /** From 1 for `<h1>` to 6. */
  depth: number
  /** Only if the section, or the contents, are numbered. */
  number?: string
  children: TocEntry[]
}

declare module 'vfile' {
  interface DataMap {
    /** The table of contents. */
    rdxToc: TocEntry[]
  }
}

/** Puts the tree of headings at `file.data.rdxToc`, and a list of them in `<TableOfContents />`. */
export function remarkToc(options?: TocOptions | null): Transformer<Root> {
  return (tree, file) => {
    const headings = nameHeadings(tree, createVariableReader(options?.variables, file))
    const flat = headings.map((heading) => {
      const {text, number} = heading.data.rdx
      return {id: idOf(heading), text, depth: heading.depth, ...(number && {number})}
    })
    file.data.rdxToc = buildToc(flat, options ?? {})

    if (lacks(tree, 'TableOfContents')) return

    const entries = withoutTitle(file.data.rdxToc)
    for (const component of listsToFill(findComponents(tree, 'TableOfContents'), file)) {
      if (entries.length > 0) component.children = [list(entries.map(toItem))]
    }
  }
}

/** Puts each heading in the range under the last shallower one. */
export function buildToc(
  headings: Array<Omit<TocEntry, 'children'>>,
  options: TocOptions
): TocEntry[] {
  const {minDepth = 1, maxDepth = 6, numbered} = options
  const toc: TocEntry[] = []

  for (const heading of headings) {
    if (heading.depth < minDepth || heading.depth > maxDepth) continue
    let siblings = toc
    for (let last = toc.at(-1); last && last.depth < heading.depth; last = siblings.at(-1)) {
      siblings = last.children
    }
    siblings.push({...heading, children: []})
  }

  if (numbered && !headings.some(({number}) => number)) addNumbers(withoutTitle(toc), '')
  return toc
}

/** The entries below the title, if all of the page is under one. */
export function withoutTitle(toc: TocEntry[]): TocEntry[] {
  const [first] = toc
  return first?.depth === 1 && toc.length === 1 ? first.children : toc
}

function addNumbers(entries: TocEntry[], above: string): void {
  for (const [index, entry] of entries.entries()) {
    entry.number = `${above}${index + 1}`
    addNumbers(entry.children, `${entry.number}.`)
  }
}

function toItem({id = '', text: title, number, children}: TocEntry): ListItem {
  const lead = number ? [textElement('span', {className: ['rdx-number']}, number), text(' ')] : []
  return listItem([linkTo(id, [...lead, text(title)])], children.map(toItem))
}
