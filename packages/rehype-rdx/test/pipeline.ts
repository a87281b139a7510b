import type {Element, Nodes, Root} from 'hast'
import rehypeRaw from 'rehype-raw'
import rehypeRdx, {type Options} from 'rehype-rdx'
import rehypeStringify from 'rehype-stringify'
import remarkRdx from 'remark-rdx'
import remarkRehype from 'remark-rehype'
import {type PluggableList, unified} from 'unified'
import {VFile} from 'vfile'

/** `saved` renders the hast on a second processor, after a trip through JSON. */
export const arrangements = ['alone', 'raw before', 'raw after', 'saved'] as const

interface Setup {
  arrangement?: (typeof arrangements)[number]
  remark?: PluggableList
  rehype?: PluggableList
}

export function render(source: string, options: Options = {}, setup: Setup = {}) {
  const {arrangement = 'alone', remark = [], rehype = []} = setup
  const file = new VFile(source)
  const front = unified().use(remarkRdx).use(remark).use(remarkRehype, {allowDangerousHtml: true})
  const back: PluggableList = [
    ...rehype,
    ...(arrangement === 'raw before' ? [rehypeRaw] : []),
    [rehypeRdx, options],
    ...(arrangement === 'raw after' ? [rehypeRaw] : [])
  ]

  if (arrangement !== 'saved') front.use(back)
  let tree = front.runSync(front.parse(file), file)
  if (arrangement === 'saved') {
    tree = unified()
      .use(back)
      .runSync(JSON.parse(JSON.stringify(tree)), file) as Root
  }

  // Raw nodes are let through, so that one left by mistake would show.
  const html = unified().use(rehypeStringify, {allowDangerousHtml: true}).stringify(tree)
  const messages = file.messages.map(({line, column, ruleId}) => `${line}:${column} ${ruleId}`)
  return {file, html, messages, tree, flat: html.replaceAll('\n', '')}
}

export function processor(options?: Options) {
  return unified()
    .use(remarkRdx)
    .use(remarkRehype, {allowDangerousHtml: true})
    .use(rehypeRdx, options)
    .use(rehypeStringify)
}

export function elements(node: Nodes): Element[] {
  const children = 'children' in node ? node.children.flatMap(elements) : []
  if (node.type !== 'element') return children
  return [node, ...children, ...(node.content ? elements(node.content) : [])]
}

/** A plugin that calls `change` on every node. */
// biome-ignore lint/suspicious/noExplicitAny: tests bend nodes of every kind.
export function each(change: (node: any) => void) {
  const walk = (node: {type: string; children?: []}) => {
    change(node)
    node.children?.forEach(walk)
  }
  return () => walk
}
