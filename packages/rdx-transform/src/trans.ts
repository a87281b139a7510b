import type {Root} from 'mdast'
import {quote} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {VFile} from 'vfile'
import {warn} from './shared/report.js'
import {replaceComponents, stringProp} from './tree/component.js'
import {lacks} from './tree/inventory.js'
import {text} from './tree/nodes.js'

type Catalogue = Readonly<Record<string, string | undefined>>

export interface TransOptions {
  /**
   * Strings by their id, or a function of the file that gives them. They are text, never markup.
   *
   * @default {}
   */
  catalogue?: Catalogue | ((file: VFile) => Catalogue | undefined) | undefined
}

/** Replaces each `<Trans id>` by its string in the catalogue, or else by its children. */
export function remarkTrans(options?: TransOptions | null): Transformer<Root> {
  const {catalogue} = options ?? {}

  return (tree, file) => {
    if (lacks(tree, 'Trans')) return
    let strings: Catalogue | undefined

    replaceComponents(tree, (node) => {
      if (node.name !== 'Trans') return undefined
      strings ??= (typeof catalogue === 'function' ? catalogue(file) : catalogue) ?? {}
      const id = stringProp(node, 'id') ?? ''
      const found = Object.hasOwn(strings, id) ? strings[id] : undefined
      if (typeof found === 'string') return [text(found)]
      if (node.children.length > 0) return node.children

      const reason = `No string for ${quote(id)}; add it to the catalogue, or give \`<Trans>\` some text`
      warn(file, {ruleId: 'missing-translation', reason}, node)
      return [text(id)]
    })
  }
}
