/** In a table cell, `\|` is `|` even where nothing else is an escape. */
export function unescapePipes(text: string): string {
  return text.replace(/\\[\\|]/g, (pair) => (pair === '\\|' ? '|' : pair))
}

export function escapePipes(text: string): string {
  return text.replace(/\\\\|\|/g, (found) => (found === '|' ? '\\|' : found))
}
