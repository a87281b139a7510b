import type {ViewNode} from './nodes.js'

/**
 * A key for each of some siblings: its kind, and how many of that kind came before. So what is added
 * at the end, or before the footnotes, moves nothing else, and neither does a fault.
 */
export function keysOf(nodes: readonly ViewNode[]): string[] {
  const counts = new Map<string, number>()
  return nodes.map((node) => {
    const kind = kindOf(node)
    const count = (counts.get(kind) ?? 0) + 1
    counts.set(kind, count)
    return `${kind} ${count}`
  })
}

/** Whether an element is a block of code, which gets a copy button. */
export function isCodeBlock(node: ViewNode): boolean {
  return (
    node.type === 'element' &&
    node.tagName === 'pre' &&
    node.children.some((child) => child.type === 'element' && child.tagName === 'code')
  )
}

/**
 * The standard components' script hides their elements and adds to them. A framework does not know
 * of that, so it must not reuse one for anything else.
 */
function kindOf(node: ViewNode): string {
  if (node.type === 'text') return ''
  if (isCodeBlock(node)) return 'pre code'

  const {className, dataRdx, dataRdxError} = node.properties
  const part = Array.isArray(className) && className.find((name) => /^rdx-/.test(String(name)))
  // Once clicked, an embed holds a frame for the address of its link.
  const link = node.children.find((child) => child.type === 'element')
  const address = part === 'rdx-embed' && link?.properties.href
  return [node.tagName, dataRdx, dataRdxError, part, address].filter(Boolean).join(' ')
}
