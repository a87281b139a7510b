import type {Nodes} from 'mdast'
import type {Position} from 'unist'
import type {Path} from '../wording.js'

/** A key or a list item, with those under it. */
interface Entry {
  place: Position | undefined
  /** Twice the column, and one more for a list item, which YAML lets stand right under its key. */
  depth: number
  entries: Map<string, Entry>
}

const item = /-(?=\s|$)\s*/y
const key = /(?:"([^"]*)"\s*|'([^']*)'\s*|([^\s#"'[{].*?))(?::(?=\s|$)|=)/y
const table = /^\[{1,2}([^\]]*)]/

/**
 * Finds where a path into the frontmatter is written: at its key or list item, else at the nearest
 * one above it, else at the frontmatter as a whole.
 *
 * The data may come from any parser, and comes without positions. So this goes by the lines alone,
 * which is enough for block YAML and for TOML's keys and plain tables.
 */
export function frontmatterPlaces(tree: Nodes): (path: Path) => Position | undefined {
  const root = outline(tree)

  return (path) => {
    let entry = root
    for (const segment of path) {
      const next = entry.entries.get(String(segment))
      if (!next) break
      entry = next
    }
    return entry.place
  }
}

function outline(tree: Nodes): Entry {
  const cutOff = tree.type === 'root' ? tree.data?.rdxFrontmatter : undefined
  const node = cutOff ?? ('children' in tree ? tree.children[0] : undefined)
  const start = tree.position?.start
  const root: Entry = {place: start && {start, end: start}, depth: -2, entries: new Map()}
  if (!node?.position || !('value' in node) || !['yaml', 'toml'].includes(node.type)) return root

  root.place = node.position
  const open = [root]
  let line = node.position.start.line

  for (const text of node.value.split(/\r\n?|\n/)) {
    line++
    const end = text.trimEnd().length + 1
    const header = table.exec(text)
    if (header) enter(header[1], 0, -1)

    let index = text.length - text.trimStart().length
    while (matchAt(item, text, index)) {
      enter(undefined, index, index * 2 + 1)
      index = item.lastIndex
    }

    const match = matchAt(key, text, index)
    if (match) enter(match[1] ?? match[2] ?? match[3]?.trimEnd(), index, index * 2)

    function enter(name: string | undefined, index: number, depth: number): void {
      while ((open.at(-1) ?? root).depth >= depth) open.pop()

      const {entries} = open.at(-1) ?? root
      const place = {
        start: {line, column: index + 1},
        end: {line, column: end}
      }
      const entry: Entry = {place, depth, entries: new Map()}
      entries.set(name ?? String(entries.size), entry)
      open.push(entry)
    }
  }
  return root
}

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index
  return pattern.exec(text)
}
