import type {Node} from 'mdast'

export const lineEndings = /\r\n?|\n/g

/** Where a node starts. What a plugin's parser left without a position has no offset: `NaN`. */
export function startOf(node: Node): number {
  return node.position?.start.offset ?? Number.NaN
}

export function endOf(node: Node): number {
  return node.position?.end.offset ?? Number.NaN
}

/** The start of the line that holds `index`. */
export function lineStart(text: string, index: number): number {
  let start = index
  while (start > 0 && text[start - 1] !== '\n' && text[start - 1] !== '\r') start--
  return start
}

export function countLineEndings(text: string): number {
  return text.match(lineEndings)?.length ?? 0
}

/** The text from `start`, less the quote markers and indentation that its line gives later ones. */
export function withoutPrefixes(text: string, start: number, end?: number): string {
  const [prefix = ''] = /^[-+*:>\d.) \t]*/.exec(text.slice(lineStart(text, start), start)) ?? []
  const rest = text.slice(start, end)
  if (prefix === '') return rest

  const parts = prefix.split('>')
  const later = `(?<=[\\r\\n])(?:[ \\t]*>){0,${parts.length - 1}}[ \\t]{0,${parts.at(-1)?.length}}`
  return rest.replace(new RegExp(later, 'g'), '')
}
