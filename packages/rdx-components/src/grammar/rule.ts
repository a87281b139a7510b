// What the rules share. Patterns are Oniguruma's, and each sees one line, with its line feed.
// Only a loop whose branches overlap is possessive: Shiki's JavaScript engine makes a group of each,
// and misreads a pattern that has ten.

import type {LanguageRegistration} from 'shiki'

export type Rule = LanguageRegistration['patterns'][number]

/** Writes a pattern with single backslashes. A backtick is `\x60`. */
export const re = String.raw

/**
 * The start of a line, or of what follows a list's or a quote's marker. `\G` is also where a tag's
 * name or its `>` ends, which the lookbehinds rule out. Shiki's JavaScript engine cannot look behind
 * a `\G`, so a `begin` at the end of a line takes the line feed too.
 */
export const lineStart = re`(?:^|\G(?<![^ \t>])(?<![^ \t>]>))`

/** Up to the text of a line. Indentation means nothing to a block. */
export const indent = re`${lineStart}[ \t]*`

export const lineEnd = re`[ \t]*$`

export const blankLine = re`${indent}\n`

export function include(name: string): Rule {
  return {include: `#${name}`}
}

/** What each group of a pattern is, from the first: a scope, or a rule for its text. */
export function groups(...kinds: Array<string | Rule>): NonNullable<Rule['captures']> {
  return Object.fromEntries(
    kinds.map((kind, index) => [index + 1, typeof kind === 'string' ? {name: kind} : kind])
  )
}
