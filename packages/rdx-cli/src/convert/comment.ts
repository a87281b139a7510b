import {type Span, spanOf, splitLines} from './draft.js'
import {type Element, type State, tagsOf, warn} from './state.js'

/** An HTML comment that its text cannot end early. */
export function comment(text: string): string {
  const safe = text.replace(/--(!?)>/g, '--$1&gt;').replace(/^(-?)>/, '$1&gt;')
  return `<!--${safe.replace(/(?<=<!-)$/, ' ')}-->`
}

/** In a paragraph, a later line of a comment could start a block. */
export function flatten(text: string): string {
  return text.replace(/(?<![ \t])[ \t]*[\r\n][\s>]*/g, ' ')
}

/** Reports code that RDX has no form for, and gives the comment that keeps it. */
export function keep(state: State, span: Span, what: string, advice: string): string {
  const code = state.lines.slice(span)
  state.kept.push(code)
  warn(state, 'needs-code', `${what}, so it is kept in a comment; ${advice}`, span)
  return comment(` MDX: ${code} `)
}

/** Puts a comment by a tag, which can hold none itself. */
export function addBesideTag(state: State, node: Element, text: string): void {
  const {draft, lines, rows} = state
  const row = rows.get(node)
  if (!row) {
    draft.insert(tagsOf(state, node).opener.end, flatten(text))
    return
  }

  // A blank line would end the block of HTML, and the comment with it.
  const kept = splitLines(text).filter((line) => !row.goesOn || /[^\s>]/.test(line))
  draft.insert(row.start, kept.join(draft.lineEnding) + lines.newLine(spanOf(node).start))
}
