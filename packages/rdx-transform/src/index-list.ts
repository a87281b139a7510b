import type {ListItem, PhrasingContent, Root} from 'mdast'
import {createVariableReader} from 'rehype-rdx/internal'
import {isComponent} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import {collatorFor} from './shared/collator.js'
import type {VariablesOption} from './shared/options.js'
import {listsToFill, repeatedName} from './shared/repeats.js'
import {findComponents, setProp, stringProp} from './tree/component.js'
import {createSlugger, idOf, idsOf} from './tree/ids.js'
import {lacks} from './tree/inventory.js'
import {linkTo, list, listItem, text} from './tree/nodes.js'
import {plainText} from './tree/plain-text.js'
import {walk} from './tree/walk.js'

export interface IndexOptions extends VariablesOption {}

interface Entry {
  /** The id of the term's first mark in each section, by that section's heading. */
  places: Map<string, string>
  subs: Map<string, Entry>
}

/** Gives each `<Index term sub>` an id, and lists them in `<IndexList />`, by their sections. */
export function remarkIndex(options?: IndexOptions | null): Transformer<Root> {
  return (tree, file) => {
    if (lacks(tree, 'IndexList')) return
    const lists = findComponents(tree, 'IndexList')
    if (lists.length === 0) return

    const readVariable = createVariableReader(options?.variables, file)
    const slug = createSlugger(idsOf(tree))
    const terms = new Map<string, Entry>()
    let section = ''

    walk(tree, (node) => {
      if (node.type === 'heading') section = node.data?.rdx?.text ?? plainText(node, readVariable)
      if (!isComponent(node) || node.name !== 'Index') return
      const term = stringProp(node, 'term')
      const sub = stringProp(node, 'sub')
      if (!term) return

      const id = idOf(node) ?? slug(`index ${term}`)
      setProp(node, 'id', id)
      const {places} = sub ? entryFor(entryFor(terms, term).subs, sub) : entryFor(terms, term)
      const name = repeatedName(section, file, node)
      if (!places.has(name)) places.set(name, id)
    })

    const {compare} = collatorFor(file)
    const toItems = (entries: Map<string, Entry>): ListItem[] =>
      [...entries]
        .sort(([a], [b]) => compare(a, b))
        .map(([term, {places, subs}]) => listItem([text(term), ...toLinks(places)], toItems(subs)))

    for (const node of listsToFill(lists, file)) {
      if (terms.size > 0) node.children = [list(toItems(terms))]
    }
  }
}

function entryFor(entries: Map<string, Entry>, term: string): Entry {
  const entry = entries.get(term) ?? {places: new Map(), subs: new Map()}
  entries.set(term, entry)
  return entry
}

function toLinks(places: Entry['places']): PhrasingContent[] {
  return [...places].flatMap(([section, id], index) => [
    text(index === 0 ? ': ' : ', '),
    linkTo(id, [text(section || String(index + 1))])
  ])
}
