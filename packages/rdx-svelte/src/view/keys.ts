import type {RootContent} from 'hast'

/**
 * A key for each node: its kind, and how many of that kind came before. So what is added at the
 * end, or before the footnotes, moves nothing else.
 */
export function keysOf(nodes: RootContent[]): string[] {
  const counts = new Map<string, number>()
  return nodes.map((node) => {
    const kind = kindOf(node)
    const count = (counts.get(kind) ?? 0) + 1
    counts.set(kind, count)
    return `${kind} ${count}`
  })
}

/** The standard components' script changes their elements, so none is reused for anything else. */
function kindOf(node: RootContent): string {
  if (node.type !== 'element') return ''
  const {dataRdx = ''} = node.properties
  return `${node.tagName} ${dataRdx}`
}
