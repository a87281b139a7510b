import {printable} from 'remark-rdx/internal'
import stringWidth from 'string-width'
import type {Point} from 'unist'

/** Columns of source in a frame, which with its gutter fits a terminal of 120. */
const width = 100

/** A line of source, in the three parts that a frame lines up. */
interface Excerpt {
  before: string
  marked: string
  after: string
}

/** The line of a place with the one above it, and carets under the place. */
export function frame(
  lines: string[],
  {start, end}: {start: Point; end?: Point},
  paint: {gutter(text: string): string; carets(text: string): string}
): string[] {
  const line = lines[start.line - 1]
  if (line === undefined) return []

  const from = Math.max(start.column - 1, 0)
  const to = !end ? from + 1 : end.line > start.line ? line.length : end.column - 1
  const {before, marked, after} = excerpt(line, from, Math.max(from, to))
  const carets = '^'.repeat(stringWidth(marked) || 1)
  const above = clip(lines[start.line - 2] ?? '', width)

  const digits = String(start.line).length
  const row = (label: number | '', text: string) =>
    `  ${paint.gutter(`${String(label).padStart(digits)} |`)} ${text}`.trimEnd()

  return [
    ...(above.trim() ? [row(start.line - 1, above)] : []),
    row(start.line, before + marked + after),
    row('', ' '.repeat(stringWidth(before)) + paint.carets(carets))
  ]
}

/** The marked part gets its room first, but leaves some for what leads up to it. */
function excerpt(line: string, from: number, to: number): Excerpt {
  const head = line.slice(0, from)
  const lead = stringWidth(clip(head, width / 4, true))
  const marked = clip(line.slice(from, to), width - lead)
  const room = width - stringWidth(marked)
  const trail = stringWidth(clip(line.slice(to), Math.min(width / 4, room - lead)))
  const before = clip(head, room - trail, true)
  return {before, marked, after: clip(line.slice(to), room - stringWidth(before))}
}

/** Makes text printable, and cuts it to some columns from its start, or from its end. */
function clip(text: string, columns: number, fromEnd = false): string {
  // A line can be megabytes long, with thousands of messages: measure only what could be shown.
  const reach = 4 * width
  const near = printable(fromEnd ? text.slice(-reach) : text.slice(0, reach))
  if (text.length <= reach && stringWidth(near) <= columns) return near
  if (columns < 1) return ''

  const characters = fromEnd ? [...near].reverse() : [...near]
  let used = 0
  const count = characters.findIndex((character) => {
    used += stringWidth(character)
    return used >= columns
  })
  const kept = [...characters.slice(0, count), '…']
  return (fromEnd ? kept.reverse() : kept).join('')
}
