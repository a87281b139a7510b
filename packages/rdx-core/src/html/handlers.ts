import type {Element, ElementContent} from 'hast'
import type {FootnoteReference, List, ListItem, Parents, Table, TableRow} from 'mdast'
import {defaultHandlers, type Handlers, type State} from 'mdast-util-to-hast'
import {normalizeUri} from 'micromark-util-sanitize-uri'
import {element} from './common-nodes.js'

/** The library passes a footnote's links back to the text as the arguments of one call. */
const maxBackLinks = 10_000

/**
 * Handlers for one page that give what mdast-util-to-hast's own do. Those look at all siblings for
 * each item, row and footnote, and overflow the stack on a long item.
 */
export function createHandlers(): Handlers {
  const looseLists = new Map<List, boolean>()
  const footnotes = new Map<string, {number: number; uses: number}>()

  return {
    tableRow,
    listItem(state, node: ListItem, parent) {
      if (parent?.type !== 'list') return defaultHandlers.listItem(state, node, parent)
      const loose = looseLists.get(parent) ?? (parent.spread || parent.children.some(isSpread))
      looseLists.set(parent, loose)

      const item = defaultHandlers.listItem(state, withoutData(node), looseList)
      if (!loose) item.children = tighten(item.children)
      return state.applyData(node, item)
    },
    footnoteReference(state, node: FootnoteReference) {
      const id = String(node.identifier).toUpperCase()
      const footnote = footnotes.get(id) ?? {number: state.footnoteOrder.push(id), uses: 0}
      footnotes.set(id, footnote)
      state.footnoteCounts.set(id, Math.min(++footnote.uses, maxBackLinks))

      const name = normalizeUri(id.toLowerCase())
      const properties = {
        href: `#user-content-fn-${name}`,
        id: `user-content-fnref-${name}${footnote.uses > 1 ? `-${footnote.uses}` : ''}`,
        dataFootnoteRef: true,
        ariaDescribedBy: ['footnote-label']
      }
      const link = element(node, 'a', properties, [{type: 'text', value: String(footnote.number)}])
      return state.applyData(node, element(node, 'sup', {}, [link]))
    }
  }
}

const looseList: List = {type: 'list', spread: true, children: []}

function tableRow(state: State, node: TableRow, parent: Parents | undefined): Element {
  if (parent?.type !== 'table') return defaultHandlers.tableRow(state, node, parent)
  const head: Table = {type: 'table', align: parent.align, children: parent.children.slice(0, 1)}
  return defaultHandlers.tableRow(state, node, head)
}

function isSpread({spread, children}: ListItem): boolean {
  return spread ?? children.length > 1
}

function withoutData(node: ListItem): ListItem {
  return node.data ? {...node, data: undefined} : node
}

/** From a loose item's blocks, each between line endings, to a tight item's. */
function tighten(content: ElementContent[]): ElementContent[] {
  const result: ElementContent[] = []
  const start = isParagraph(content[1]) ? 1 : 0
  const end = content.length - (isParagraph(content.at(-2)) ? 1 : 0)

  for (let index = start; index < end; index++) {
    const node = content[index] as ElementContent
    if (isParagraph(node)) for (const child of node.children) result.push(child)
    else result.push(node)
  }
  return result
}

function isParagraph(node: ElementContent | undefined): node is Element & {tagName: 'p'} {
  return node?.type === 'element' && node.tagName === 'p'
}
