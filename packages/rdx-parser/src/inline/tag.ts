import {findTag, readTagToken, startsLikeTag, type TagSpan} from 'remark-rdx/internal/parsing'
import type {InlineState} from './state.js'

/** One tag in a sentence, or a whole verbatim component. */
export function tag(state: InlineState, start: number): number | undefined {
  const {text, inTable} = state
  if (!startsLikeTag(text, start)) return

  const {context} = state.document
  const span = findTag({text, verbatim: context.settings.verbatim, quoteDepth: 0}, start)
  if (span.outcome !== 'ended') return

  const value = text.slice(start, span.end)
  return state.addLeaf(start, span.end, value, (position) =>
    readTagToken(context, value, position, inTable, fromItsStart(span))
  )
}

/** What starts like a tag and is none, such as `<API-KEY>`, is text and never HTML. */
export function tagLike({text}: InlineState, start: number): number | undefined {
  return startsLikeTag(text, start) ? start + 1 : undefined
}

/** The span that a scan of the tag's own text would give. */
export function fromItsStart({outcome, shape, start, end, bodyStart}: TagSpan): TagSpan {
  const span: TagSpan = {outcome, shape, start: 0, end: end - start}
  if (bodyStart !== undefined) span.bodyStart = bodyStart - start
  return span
}
