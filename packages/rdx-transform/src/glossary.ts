import {slug} from 'github-slugger'
import type {Root} from 'mdast'
import {didYouMean, quote, suggest} from 'rdx-schema/internal'
import {createVariableReader} from 'rehype-rdx/internal'
import type {DefList} from 'remark-rdx'
import type {Transformer} from 'unified'
import {visit} from 'unist-util-visit'
import {collatorFor} from './collator.js'
import {findComponents, setProp, stringProp} from './component.js'
import {setProperties, text} from './nodes.js'
import type {VariablesOption} from './options.js'
import {plainText} from './plain-text.js'
import {warn} from './report.js'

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

  return (tree, file) => {
    const readVariable = createVariableReader(variables, file)
    const here = new Map<string, string>()

    for (const glossary of findComponents(tree, 'Glossary')) {
      if (glossary.type === 'rdxFlowComponent' && glossary.children.length === 0) {
        const {compare} = collatorFor(file)
        glossary.children = toDefList(Object.entries(terms).sort(([a], [b]) => compare(a, b)))
      }
      visit(glossary, 'defListTerm', (node) => {
        const name = plainText(node, readVariable)
        if (here.has(slug(name))) return
        here.set(slug(name), name)
        setProperties(node, {id: `term-${slug(name)}`})
      })
    }

    for (const node of findComponents(tree, 'Term')) {
      const id = stringProp(node, 'id') ?? plainText(node, readVariable)
      const key = slug(id)
      const name = here.get(key) ?? Object.keys(terms).find((term) => slug(term) === key)
      const page = here.has(key) ? '' : url
      if (node.children.length === 0) node.children = [text(name ?? id)]
      setProp(node, 'href', page === undefined ? undefined : `${page}#term-${key}`)
      if (page !== undefined || name !== undefined) continue

      const near = suggest(key, here.keys())
      const fix = near ? didYouMean(near) : 'define it in a `<Glossary>`'
      warn(file, {ruleId: 'unknown-term', reason: `Unknown term ${quote(id)}; ${fix}`}, node)
    }
  }
}

function toDefList(entries: Array<[string, string]>): DefList[] {
  const children: DefList['children'] = entries.flatMap(([term, definition]) => [
    {type: 'defListTerm', children: [text(term)]},
    {type: 'defListDescription', children: [{type: 'paragraph', children: [text(definition)]}]}
  ])
  return children.length > 0 ? [{type: 'defList', children}] : []
}
