import {widthOf} from 'rdx-language-server/internal/width'
import {printable} from 'remark-rdx/internal'

/** One very long name must not widen every row. */
const maxWidth = 60

/** Rows as lines, safe to print. A column whose last cell is a number lines up on the right. */
export function toTable(rows: Array<Array<string | number>>): string {
  const texts = rows.map((cells) => cells.map((cell) => printable(String(cell))))
  const widths: number[] = []
  for (const cells of texts) {
    for (const [column, text] of cells.entries()) {
      widths[column] = Math.min(Math.max(widths[column] ?? 0, widthOf(text)), maxWidth)
    }
  }

  const pad = (text: string, column: number) => {
    const space = ' '.repeat(Math.max((widths[column] ?? 0) - widthOf(text), 0))
    return typeof rows.at(-1)?.[column] === 'number' ? space + text : text + space
  }
  return texts.map((cells) => `${cells.map(pad).join('  ').trimEnd()}\n`).join('')
}
