import type {Nodes} from 'mdast'

/** Gives a variable as text, or nothing if it is undefined. */
export type VariableReader = (path: string) => string | undefined

/** What a reader would call a heading or a term: its words, with variables filled in. */
export function plainText(node: Nodes, readVariable: VariableReader): string {
  return words(node, readVariable).replace(/\s+/g, ' ').trim()
}

function words(node: Nodes, readVariable: VariableReader): string {
  if (node.type === 'rdxVariable') return readVariable(node.path) ?? `{$${node.path}}`
  if (node.type === 'rdxCrossRef') return `{@${node.target}}`
  if (node.type === 'break') return ' '
  if (node.type === 'html') return ''
  if ('children' in node) return node.children.map((child) => words(child, readVariable)).join('')
  return 'value' in node ? node.value : ''
}
