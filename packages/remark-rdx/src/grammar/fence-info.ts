/** What follows the language in a fence's info string. Absent fields are left out. */
export interface FenceInfo {
  title?: string
  caption?: string
  /** Line numbers: sorted, unique, and inside the block. */
  highlight?: number[]
  showLineNumbers?: true
  diff?: true
  variables?: true
  /** The words that mean nothing to RDX. */
  meta?: string
}

const words = /(?:[^\s"'{]|"[^"]*"|(?<==)'[^']*'|\{[^{}]*\}|\S)+/g
const textField = /^(title|caption)=(?:"([^"]*)"|'([^']*)')$/
const lineList = /^\{\s*\d+(?:-\d+)?(?:\s*,\s*\d+(?:-\d+)?)*\s*\}$/

/** Reads the `meta` of a `code` node. `value` is its code, to which `highlight` is clipped. */
export function parseFenceInfo(meta: string | null | undefined, value: string): FenceInfo {
  const info: FenceInfo = {}
  const ranges: string[] = []
  const rest: string[] = []

  for (const word of meta?.match(words) ?? []) {
    const field = textField.exec(word)
    if (field) info[field[1] as 'title' | 'caption'] = field[2] ?? field[3] ?? ''
    else if (word === 'showLineNumbers' || word === 'diff' || word === 'variables')
      info[word] = true
    else if (lineList.test(word)) ranges.push(word.slice(1, -1))
    else rest.push(word)
  }

  const highlight = ranges.length > 0 ? expandRanges(ranges.join(), countLines(value)) : []
  if (highlight.length > 0) info.highlight = highlight
  if (rest.length > 0) info.meta = rest.join(' ')
  return info
}

function expandRanges(list: string, lineCount: number): number[] {
  const ranges = list.split(',').map((range) => range.split('-').map(Number))
  const lines: number[] = []

  for (const [first = 0, last = first] of ranges.sort(([a = 0], [b = 0]) => a - b)) {
    const from = Math.max(first, (lines.at(-1) ?? 0) + 1)
    for (let line = from; line <= Math.min(last, lineCount); line++) lines.push(line)
  }
  return lines
}

function countLines(value: string): number {
  return value === '' ? 0 : value.split(/\r\n?|\n/).length
}
