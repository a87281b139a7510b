import {slug} from 'github-slugger'
import type {Root} from 'mdast'
import {createSuggester, didYouMean} from 'rdx-schema/internal'
import {createVariableReader} from 'rehype-rdx/internal'
import type {DefList} from 'remark-rdx'
import {isComponent, quote} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import {collatorFor} from './shared/collator.js'
import type {VariablesOption} from './shared/options.js'
import {listsToFill, repeatedName} from './shared/repeats.js'
import {warn} from './shared/report.js'
import {findComponents, setProp, stringProp} from './tree/component.js'
import {lacks} from './tree/inventory.js'
import {setProperties, text} from './tree/nodes.js'
import {plainText, type VariableReader} from './tree/plain-text.js'
import {walk} from './tree/walk.js'

export interface GlossaryOptions extends VariablesOption {
  /**
   * Terms for every page, with their definitions. An empty `<Glossary />` lists them.
   *
   * @default {}
   */
  terms?: Readonly<Record<string, string>> | undefined
  /** The page that has the glossary, for the terms that this page's does not have. */
  url?: string | undefined
}

/** Links each `<Term id>` to the term of a `<Glossary>` that has the same slug. */
export function remarkGlossary(options?: GlossaryOptions | null): Transformer<Root> {
  const {terms = {}, url, variables} = options ?? {}
  const shared = new Map(
    Object.keys(terms)
      .toReversed()
      .map((term) => [slug(term), term])
  )

  return (tree, file) => {
    if (lacks(tree, 'Glossary') && lacks(tree, 'Term')) return
    const readVariable = createVariableReader(variables, file)
    const suggest = createSuggester()

    const empty = findComponents(tree, 'Glossary').filter(({children}) => children.length === 0)
    for (const glossary of listsToFill(empty, file)) {
      const {compare} = collatorFor(file)
      glossary.children = toDefList(Object.entries(terms).sort(([a], [b]) => compare(a, b)))
    }
    const here = nameTerms(tree, readVariable)

    for (const node of findComponents(tree, 'Term')) {
      const id = stringProp(node, 'id') ?? plainText(node, readVariable)
      const key = slug(id)
      const name = here.get(key) ?? shared.get(key)
      const page = here.has(key) ? '' : url
      if (node.children.length === 0)
        node.children = [text(name === undefined ? id : repeatedName(name, file, node))]
      setProp(node, 'href', page === undefined ? undefined : `${page}#term-${key}`)
      if (page !== undefined || name !== undefined) continue

      const near = suggest(key, here.keys())
      const fix = near ? didYouMean(near) : 'define it in a `<Glossary>`'
      warn(file, {ruleId: 'unknown-term', reason: `Unknown term ${quote(id)}; ${fix}`}, node)
    }
  }
}

/** Gives ids to the terms of the page's glossaries, and lists them by their slugs. */
function nameTerms(tree: Root, readVariable: VariableReader): Map<string, string> {
  const names = new Map<string, string>()

  walk(tree, (outer) => {
    if (!isComponent(outer) || outer.name !== 'Glossary') return true
    walk(outer, (node) => {
      if (node.type !== 'defListTerm') return
      const name = plainText(node, readVariable)
      const key = slug(name)
      if (names.has(key)) return
      names.set(key, name)
      setProperties(node, {id: `term-${key}`})
    })
    return false
  })
  return names
}

function toDefList(entries: Array<[string, string]>): DefList[] {
  const children: DefList['children'] = entries.flatMap(([term, definition]) => [
    {type: 'defListTerm', children: [text(term)]},
    {type: 'defListDescription', children: [{type: 'paragraph', children: [text(definition)]}]}
  ])
  return children.length > 0 ? [{type: 'defList', children}] : []
}
