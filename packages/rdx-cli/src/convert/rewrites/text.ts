import type {Text} from 'mdast'
import {spanOf} from '../draft.js'
import {reference} from '../escape.js'
import type {Context, State} from '../state.js'

/** An escape, which is passed over, or what may open math, a citation or a description. */
const special = /\\[!-/:-@[-`{-~]|\$|\[|:(?=[ \t])/g
const citation = /\[(?:[^[\]@]*\s)?@/y

/** Whether RDX may find math in a paragraph. Prices, as in `$5 or $6`, are none. */
export function mayHoldMath(source: string): boolean {
  return /\$\$|(?<!\{)\$(?![\s$])[^$`]*(?<![\s{])\$(?!\d)/.test(source.replace(/\\./g, '__'))
}

/** Escapes what is plain text in MDX and syntax in RDX. */
export function text(state: State, node: Text, {inHtml, nearMath}: Context): void {
  const {draft, lines} = state
  const span = spanOf(node)

  for (const {0: found, index} of draft.slice(span).matchAll(special)) {
    const start = span.start + index
    const character = found.slice(-1)
    citation.lastIndex = start

    if (found.length === 1) {
      const isSyntax =
        (found === '$' && nearMath) ||
        (found === '[' && citation.test(draft.source)) ||
        (found === ':' && lines.isFirst(start))
      if (!isSyntax) continue
      if (found === '$') state.escapedMath ??= start
    }
    // HTML has no backslash escapes.
    draft.replace(
      {start, end: start + found.length},
      inHtml ? reference(character) : `\\${character}`
    )
  }
}
