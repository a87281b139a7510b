// Block or inline. A paragraph is cut up around each component, or `$$x$$`, that fills its lines.
// Each part then gives up the unpaired openers at its start and the closers at its end.

import type {Paragraph, Text} from 'mdast'
import type {RdxComponent} from '../nodes.js'
import {quote} from '../shared/wording.js'
import type {Context} from './context.js'
import {type Draft, draftsOf, isTag, setChildren} from './draft.js'
import {displayMath} from './math.js'
import {Pairing} from './pairing.js'
import {startPhrasing} from './phrasing.js'
import {rangeOf, type Source, spanning} from './source.js'

/** The blocks that a paragraph is in. */
export interface Surroundings {
  /** Takes the next block, or tag at block level. */
  add(node: Draft): void
  /** Whether a closer would find a block to close. */
  isOpen(name: string): boolean
  /** Whether a closer of this name stands on a line of tags further down. */
  closesLater(name: string, offset: number): boolean
}

/** @param afterCheckbox The paragraph is a task's, so its first node does not start a line. */
export function placeParagraph(
  context: Context,
  paragraph: Paragraph,
  around: Surroundings,
  afterCheckbox: boolean
): void {
  const pairing = startPhrasing(context, draftsOf(paragraph))
  if (pairing || draftsOf(paragraph).some((node) => isDoubleMath(context, node))) {
    cutParagraph(context, paragraph, pairing, around, afterCheckbox)
  } else {
    around.add(paragraph)
  }
}

function cutParagraph(
  context: Context,
  paragraph: Paragraph,
  pairing: Pairing | undefined,
  around: Surroundings,
  afterCheckbox: boolean
): void {
  const nodes = pairing?.nodes ?? draftsOf(paragraph)
  let partStart = 0
  let isWhole = true

  for (const [index, node] of nodes.entries()) {
    if (index === 0 ? afterCheckbox : !endsInLineEnding(nodes[index - 1])) continue
    const fillsLines = index === nodes.length - 1 || startsWithLineEnding(nodes[index + 1])

    if (fillsLines && (pairing?.isElement(node) || isDoubleMath(context, node))) {
      isWhole = false
      addPart(nodes.slice(partStart, index))
      around.add(toBlock(node))
      partStart = index + 1
    } else if (
      index > 0 &&
      isTag(node, 'open') &&
      around.closesLater(node.name, node.position.end.offset)
    ) {
      isWhole = false
      addPart(nodes.slice(partStart, index))
      partStart = index
    }
  }
  addPart(nodes.slice(partStart))

  function addPart(part: Draft[]): void {
    let start = 0
    let end = part.length
    const skipBlanks = () => {
      while (start < end && isBlank(part[start])) start++
      while (start < end && isBlank(part[end - 1])) end--
    }

    if (!isWhole) skipBlanks()
    for (
      let node = part[start];
      isTag(node, 'open');
      node = start < end ? part[start] : undefined
    ) {
      if (afterCheckbox && node === nodes[0]) break
      around.add(node)
      isWhole = false
      start++
      skipBlanks()
    }

    const closers: Draft[] = []
    for (let node = part[end - 1]; start < end && isTag(node, 'close'); node = part[end - 1]) {
      if (!around.isOpen(node.name)) break
      const reason = `${quote(`</${node.name}>`)} closes a block from inside its last paragraph; move it to a line of its own`
      context.warn({ruleId: 'closing-tag-placement', reason}, spanning(node, node))
      closers.push(node)
      isWhole = false
      end--
      skipBlanks()
    }

    if (start < end) around.add(toParagraph(part.slice(start, end)))
    for (const closer of closers.reverse()) around.add(closer)
  }

  function toParagraph(drafts: Draft[]): Paragraph {
    const leftovers = new Pairing(context, 'rdxTextComponent')
    for (const draft of drafts) leftovers.add(draft)
    const result: Paragraph = isWhole ? paragraph : {type: 'paragraph', children: []}
    setChildren(result, leftovers.finish())
    if (isWhole) return result

    const [first, last] = [drafts[0] as Draft, drafts.at(-1) as Draft]
    if (first.type === 'text') trimStart(context.source, first)
    if (last.type === 'text') trimEnd(context.source, last)
    result.position = spanning(first, last)
    return result
  }
}

function toBlock(node: Draft): Draft {
  if (node.type === 'inlineMath') return displayMath(node.value, rangeOf(node))
  if (node.type === 'rdxTextComponent') (node as RdxComponent).type = 'rdxFlowComponent'
  return node
}

function isDoubleMath({source}: Context, node: Draft): boolean {
  return node.type === 'inlineMath' && source.text.startsWith('$$', rangeOf(node).start.offset)
}

function endsInLineEnding(node: Draft | undefined): boolean {
  return node?.type === 'break' || (node?.type === 'text' && /[\r\n]/.test(node.value.slice(-1)))
}

function startsWithLineEnding(node: Draft | undefined): boolean {
  return node?.type === 'break' || (node?.type === 'text' && /^[\r\n]/.test(node.value))
}

function isBlank(node: Draft | undefined): boolean {
  return node?.type === 'break' || (node?.type === 'text' && !/[^ \t\r\n]/.test(node.value))
}

function trimStart(source: Source, node: Text): void {
  const range = rangeOf(node)
  const space = node.value.slice(0, node.value.search(/[^ \t\r\n]/))
  node.value = node.value.slice(space.length)

  const offset = /[\r\n]/.test(space)
    ? source.contentStart(range.start.line + 1)
    : range.start.offset + space.length
  if (space) range.start = source.point(Math.min(offset, range.end.offset))
}

function trimEnd(source: Source, node: Text): void {
  const range = rangeOf(node)
  let length = node.value.length
  while (/[ \t\r\n]/.test(node.value.charAt(length - 1))) length--
  const space = node.value.slice(length)
  node.value = node.value.slice(0, length)
  if (!space) return

  const overLine = /[\r\n]/.test(space) && range.end.line > range.start.line
  let offset = overLine ? source.lineEnd(range.end.line - 1) : range.end.offset
  while (offset > range.start.offset && /[ \t]/.test(source.text.charAt(offset - 1))) offset--
  range.end = source.point(offset)
}
