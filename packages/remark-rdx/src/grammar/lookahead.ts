// micromark settles each line's lists and quotes before it reads the next, and cannot take that
// back. But whether a line is inside a tag depends on whether the tag ever ends. So the block
// constructs look ahead in the source first, and then tokenize without backtracking.

import {codes} from 'micromark-util-symbol'
import {findLastBackticks} from './backticks.js'
import {readPlainTag} from './plain-tag.js'
import {atLineEnd, findLineEnd, type Outcome, scan, skipSpaces} from './scanner.js'
import {createTagScanner, type TagShape} from './tag-scanner.js'
import {createBodyScanner} from './verbatim.js'

/** A tag in a string. A verbatim component counts as one tag, from its opener to its closer. */
export interface TagSpan {
  outcome: Outcome
  shape: TagShape
  start: number
  end: number
  /** Where the body of a verbatim component starts. */
  bodyStart?: number
}

export interface Lookahead {
  text: string
  verbatim: ReadonlySet<string>
  /** How many block quotes the tag is in, if `text` still has their markers. */
  quoteDepth: number
}

export function startsLikeTag(text: string, index: number): boolean {
  if (text.charCodeAt(index) !== codes.lessThan) return false
  const first = text.charCodeAt(index + (text.charCodeAt(index + 1) === codes.slash ? 2 : 1))
  return first >= codes.uppercaseA && first <= codes.uppercaseZ
}

/** Scans the tag whose `<` is at `start`. */
export function findTag({text, verbatim, quoteDepth}: Lookahead, start: number): TagSpan {
  const plain = readPlainTag(text, start, quoteDepth === 0)
  const {outcome, shape, end} = plain ?? scanTag(text, start, quoteDepth)

  if (outcome === 'ended' && shape.kind === 'open' && verbatim.has(shape.name)) {
    const body = scan(createBodyScanner(shape.name), text, end, quoteDepth)
    if (body.outcome === 'ended') return {outcome, shape, start, end: body.end, bodyStart: end}
  }
  return {outcome, shape, start, end}
}

function scanTag(text: string, start: number, quoteDepth: number): Omit<TagSpan, 'start'> {
  const {scanner, shape} = createTagScanner()
  const {outcome, end} = scan(scanner, text, start, quoteDepth)
  return {outcome, shape, end}
}

/**
 * The tags of a line that holds nothing else, or nothing for any other line. If the last tag never
 * ends, it takes the rest of its line.
 */
export function findTagLine(lookahead: Lookahead, start: number): TagSpan[] | undefined {
  const {text} = lookahead
  const tags: TagSpan[] = []
  let index = start

  while (startsLikeTag(text, index)) {
    const tag = findTag(lookahead, index)
    if (tag.outcome === 'text') return
    if (tag.outcome === 'unfinished') tag.end = findLineEnd(text, index)
    tags.push(tag)
    index = skipSpaces(text, tag.end)
    if (atLineEnd(text, index)) return tags
  }
  return undefined
}

const nextInLine = /\\[^\r\n]|`+|<\/?[A-Z]|[\r\n]|$/g
const backticks = /`+|[\r\n]|$/g

/**
 * The tags in a line of a paragraph, and where that line ends. A tag that goes on over the line
 * ending takes the next line in with it.
 */
export function findInlineTags(
  lookahead: Lookahead,
  start: number
): {tags: TagSpan[]; end: number} {
  const {text} = lookahead
  const tags: TagSpan[] = []
  let lineEnd = findLineEnd(text, start)
  let index = start
  let lastBackticks: Map<number, number> | undefined

  while (true) {
    nextInLine.lastIndex = index
    const match = nextInLine.exec(text)
    if (!match || match.index >= lineEnd) return {tags, end: lineEnd}
    index = match.index + match[0].length

    if (match[0][0] === '`') {
      lastBackticks ??= findLastBackticks(text, index, lineEnd)
      if ((lastBackticks.get(match[0].length) ?? -1) > index)
        index = skipCode(text, index, match[0])
    }
    if (match[0][0] !== '<') continue

    const tag = findTag(lookahead, match.index)
    if (tag.outcome !== 'ended') continue
    if (tag.end > lineEnd) {
      if (tag.start !== start && !isSurelyTag(tag)) continue
      lineEnd = findLineEnd(text, tag.end)
      lastBackticks = undefined
    }
    tags.push(tag)
    index = tag.end
  }
}

/** In a sentence, `a <B and` above a quote is prose, and a tag ends with its paragraph. */
function isSurelyTag({shape, bodyStart}: TagSpan): boolean {
  return shape.committed && !shape.faulty && !shape.hasBlankLine && bodyStart === undefined
}

/** The end of the code span that `opener` began, or `start` if it does not end on this line. */
function skipCode(text: string, start: number, opener: string): number {
  backticks.lastIndex = start
  for (let run = backticks.exec(text)?.[0]; run?.[0] === '`'; run = backticks.exec(text)?.[0]) {
    if (run === opener) return backticks.lastIndex
  }
  return start
}
