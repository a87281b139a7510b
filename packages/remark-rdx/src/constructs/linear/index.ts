// In places micromark takes quadratic time, on long documents as well as on hostile ones. Each file
// here removes one cause, and leaves the tokens as they would have been.

import type {Construct, ParseContext} from 'micromark-util-types'
import {BlockState} from '../block-state.js'
import {overBlankLines} from '../html-text.js'
import {guardAddress} from './addresses.js'
import {guardFootnoteCall, guardImageStart, guardLabelEnd} from './brackets.js'
import {joinCodeLines} from './code-lines.js'
import {pairAttention, pairStrikethrough} from './delimiters.js'
import {createIndexedList} from './indexed-list.js'
import {shortenLazyLines} from './lazy-lines.js'
import {resolveTailOnly} from './setext.js'
import {guardTitle} from './titles.js'
import {guardCode, guardHtml} from './unclosed.js'

const mends = new Map<string | undefined, (construct: Construct) => Construct>([
  ['attention', pairAttention],
  ['codeText', (construct) => guardCode(joinCodeLines(construct))],
  ['emailAutolink', guardAddress],
  ['gfmPotentialFootnoteCall', guardFootnoteCall],
  ['htmlText', (construct) => guardHtml(overBlankLines(construct))],
  ['labelEnd', (construct) => guardLabelEnd(guardTitle(construct))],
  ['labelStartImage', guardImageStart],
  ['protocolAutolink', guardAddress],
  ['setextUnderline', resolveTailOnly],
  ['strikethrough', pairStrikethrough],
  ['wwwAutolink', guardAddress]
])

/** Changes one parse, which has lists of constructs of its own. Call it before any flow is read. */
export function keepLinear(parser: ParseContext): void {
  const {flow, insideSpan, text} = parser.constructs
  const mended = new Map<Construct, Construct>()

  for (const list of [flow, insideSpan, text].flatMap(Object.values) as Construct[][]) {
    for (const [index, construct] of list.entries()) {
      const mend = mends.get(construct.name)
      if (!mend) continue
      list[index] = mended.get(construct) ?? mend(construct)
      mended.set(construct, list[index])
    }
  }

  Object.assign(parser, {defined: createIndexedList(), gfmFootnotes: createIndexedList()})
  shortenLazyLines(parser, BlockState.of(parser))
}
