import type {Nodes, Root, Text} from 'mdast'
import {isRecord, quote} from 'remark-rdx/internal'
import type {Transformer} from 'unified'
import type {MediumOption} from './shared/options.js'
import {warn} from './shared/report.js'
import {createWordFinder} from './shared/whole-words.js'
import {frontmatterPlace} from './tree/frontmatter-place.js'
import {text, textElement} from './tree/nodes.js'

export interface AbbreviationsOptions extends MediumOption {
  /**
   * Abbreviations for every page, with their expansions. The frontmatter's `abbreviations` win.
   *
   * @default {}
   */
  definitions?: Readonly<Record<string, string>> | undefined
}

const longest = 100

/** Marks the first use of each abbreviation as an `<abbr>`, and in print spells it out. */
export function remarkAbbreviations(options?: AbbreviationsOptions | null): Transformer<Root> {
  return (tree, file) => {
    const own = file.data.matter?.abbreviations ?? {}
    const isValid = isRecord(own) && Object.values(own).every((value) => typeof value === 'string')
    if (!isValid) {
      const reason = 'Expected `abbreviations` to give each one its words, as in `API: a way in`'
      warn(file, {ruleId: 'frontmatter-type', reason}, frontmatterPlace(tree, 'abbreviations'))
    }

    const unused = new Map(Object.entries({...options?.definitions, ...(isValid && own)}))
    unused.delete('')
    if (unused.size === 0) return
    let place: Pick<Nodes, 'position'> | undefined
    for (const short of unused.keys()) {
      if (short.length <= longest) continue
      const reason = `The abbreviation ${quote(short)} is past the limit of ${longest} characters, so it is not marked; shorten it`
      place ??= frontmatterPlace(tree, 'abbreviations')
      warn(file, {ruleId: 'limit-exceeded', reason}, place)
      unused.delete(short)
    }
    const findWords = createWordFinder(unused.keys())
    mark(tree)

    function mark(parent: Nodes): void {
      // A heading is a name, which the contents and references repeat.
      if (!('children' in parent) || parent.type === 'heading' || unused.size === 0) return
      parent.children = parent.children.flatMap((node) => {
        mark(node)
        return node.type === 'text' && !node.data ? split(node) : [node]
      }) as typeof parent.children
    }

    function split(node: Text): Text[] {
      const nodes: Text[] = []
      let end = 0

      for (const {word: short, index} of findWords(node.value)) {
        const title = unused.get(short)
        if (typeof title !== 'string') continue
        unused.delete(short)
        const isPrint = options?.target === 'print'
        const abbreviation = isPrint
          ? text(`${title} (${short})`)
          : textElement('abbr', {title}, short)
        nodes.push(text(node.value.slice(end, index)), abbreviation)
        end = index + short.length
      }
      return end === 0 ? [node] : [...nodes, text(node.value.slice(end))]
    }
  }
}
