import type {Code, Nodes, Parents, Root, RootContent} from 'mdast'
import {type Gap, isSame} from './gaps.js'
import {countLineEndings, lineEndings, lineStart, startOf} from './lines.js'

/** A gap costs a parse to check, so one inside a block has to grow by this many characters. */
const minGrowth = 200

const containers = new Set([
  'root',
  'blockquote',
  'defList',
  'defListDescription',
  'footnoteDefinition',
  'list',
  'listItem',
  'rdxFlowComponent',
  'table'
])
/** Blocks that can go on after a blank line. */
const resumable = new Set(['code', 'defList', 'footnoteDefinition', 'list'])

/** The gaps that would leave out what has been finished since `gaps`, in each block that is open. */
export function findFinished(source: string, tree: Root, gaps: Gap[]): Gap[] {
  const found: Gap[] = []
  const last = gaps.at(-1)
  if (last && last.host.type !== 'root' && source.length - last.end < minGrowth) return found

  for (let node: Nodes | undefined = tree; node; node = lastBlock(node)) {
    const host: Nodes = node
    const known = gaps.find((gap) => isSame(gap.host, host))
    const gap = host.type === 'code' ? inFence(source, host, known) : inParent(source, host, known)
    const growth = gap ? gap.end - (known?.end ?? gap.start) : 0
    if (gap && growth >= (host === tree ? 1 : minGrowth)) found.push(gap)
  }
  return found
}

function lastBlock(node: Nodes): Nodes | undefined {
  return containers.has(node.type) ? (node as Parents).children.at(-1) : undefined
}

function inParent(source: string, host: Nodes, known: Gap | undefined): Gap | undefined {
  if (!containers.has(host.type)) return undefined
  const children: RootContent[] = (host as Parents).children
  const lineOf = (node: Nodes) => lineStart(source, startOf(node))

  const kept = children.findLastIndex(
    (node, index) => startOf(node) <= (known?.end ?? 0) || isBoundary(source, children, index)
  )
  const next = children[kept]
  if (!next || !(lineOf(next) > (known?.end ?? 0))) return undefined

  // What is on the host's first line stays, as its marker or its tag is there too.
  const first =
    host.type === 'root'
      ? 0
      : children.findIndex((node, index) =>
          known ? startOf(node) >= known.start : startsLine(source, node, children[index - 1], host)
        )
  if (first === -1 || first >= kept) return undefined

  const start = known?.start ?? lineOf(children[first] as RootContent)
  return grow(source, known ?? {start}, lineOf(next), host, children.slice(first, kept))
}

/** Whether nothing that comes can change the children before this one. */
function isBoundary(source: string, children: RootContent[], index: number): boolean {
  const [previous, node] = [children[index - 1], children[index]]
  if (!previous?.position || !node?.position || !startsLine(source, node, previous)) return false
  if (index < children.length - 1) return true

  // The last child can still turn out to be a part of the one before: `1` becomes `1. `, say.
  const hasLine = /[\r\n]/.test(source.slice(startOf(node)))
  if (node.type === 'listItem' || node.type === 'tableRow') return hasLine
  if (node.position.start.line - previous.position.end.line < 2) return false
  return !resumable.has(previous.type) || (hasLine && previous.type !== 'defList')
}

function startsLine(source: string, node: Nodes, previous?: Nodes, host?: Nodes): boolean {
  // It is nothing without the term above it.
  if (node.type === 'defListDescription') return false
  const start = startOf(node)
  const above = previous?.position?.end.line ?? host?.position?.start.line ?? 0
  const isBelow = (node.position?.start.line ?? 0) > above
  return isBelow && /^[ \t>]*$/.test(source.slice(lineStart(source, start), start))
}

/** All the lines of a fence but its last. */
function inFence(source: string, host: Code, known: Gap | undefined): Gap | undefined {
  if (!/[`~]/.test(source.charAt(startOf(host)))) return undefined
  const content = host.value.slice(0, lineStart(host.value, host.value.length))
  const start = known?.start ?? skipLines(source, startOf(host), 1)
  const added = countLineEndings(content.slice(known?.content.length))
  return grow(
    source,
    known ?? {start},
    skipLines(source, known?.end ?? start, added),
    host,
    content
  )
}

function grow(
  source: string,
  {start, end: before = start, lines = 0}: Partial<Gap> & {start: number},
  end: number,
  host: Nodes,
  content: Gap['content']
): Gap {
  return {start, end, lines: lines + countLineEndings(source.slice(before, end)), host, content}
}

function skipLines(source: string, from: number, count: number): number {
  const pattern = new RegExp(lineEndings)
  pattern.lastIndex = from
  for (let line = 0; line < count; line++) if (!pattern.test(source)) return source.length
  return pattern.lastIndex
}
