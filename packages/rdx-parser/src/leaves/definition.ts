//     definition ::= label ':' [whitespace] destination [whitespace title] [space] lineEnding

import {skipSpaces} from 'remark-rdx/internal/parsing'
import type {Content} from '../block/content.js'
import type {BlockState} from '../block/state.js'
import {findDestinationEnd, readDestination} from '../link/destination.js'
import {association, findLabelEnd, normalizeLabel} from '../link/label.js'
import {readTitle, TitleFinder} from '../link/title.js'
import {skipWhitespace} from '../link/whitespace.js'

const restOfLine = /[ \t]*(?![^\r\n])/y

/** Adds the definitions that a paragraph starts with, and gives the index of what is left, if any. */
export function readDefinitions(state: BlockState, content: Content): number | undefined {
  const text = content.toString()
  const titles = new TitleFinder(text)
  let start = 0

  while (start < text.length) {
    const labelEnd = findLabelEnd(text, start)
    if (labelEnd === undefined || text[labelEnd] !== ':') return start
    const urlStart = skipWhitespace(text, labelEnd + 1)
    const urlEnd = findDestinationEnd(text, urlStart, Number.POSITIVE_INFINITY)
    if (urlEnd === undefined) return start

    const titleStart = skipWhitespace(text, urlEnd)
    const titleEnd = titleStart > urlEnd ? titles.findEnd(titleStart) : undefined
    const hasTitle = titleEnd !== undefined && endsLine(text, titleEnd)
    if (!hasTitle && !endsLine(text, urlEnd)) return start

    const label = text.slice(start + 1, labelEnd - 1)
    const end = skipSpaces(text, hasTitle ? titleEnd : urlEnd)
    state.definitions.add(normalizeLabel(label))
    state.add({
      type: 'definition',
      ...association(label),
      title: hasTitle ? readTitle(text.slice(titleStart, titleEnd)) : null,
      url: readDestination(text.slice(urlStart, urlEnd)),
      position: state.range(content.startOffset(start), content.endOffset(end))
    })
    start = skipSpaces(text, end + (text.startsWith('\r\n', end) ? 2 : 1))
  }
  return undefined
}

function endsLine(text: string, index: number): boolean {
  restOfLine.lastIndex = index
  return restOfLine.test(text)
}
