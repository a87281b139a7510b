// What the tags of components and of HTML have in common.

import {indent, type Rule, re} from './rule.js'

export const tagBegin = 'punctuation.definition.tag.begin.rdx'
export const tagEnd = 'punctuation.definition.tag.end.rdx'
export const attributeScope = 'entity.other.attribute-name.rdx'
export const equalsScope = 'punctuation.separator.key-value.rdx'

export const componentName = '[A-Z][a-zA-Z0-9_]*'

/** The start of a component's closing tag. Its `>` may be on the next line. */
export const closerAhead = re`(?=</${componentName}[ \t]*(?:>|$))`

/**
 * The `<` and the name of an opening tag, as two groups, if its line shows that it is one: it ends
 * or has a `=`, or the line ends after the name. `a <B and` is prose, unless `<B` starts the line.
 */
export function opener(name: string, attribute: string): string {
  const words = re`(?:[ \t]+${attribute})*[ \t]*`
  const alone = re`${indent}(?=<${name}${words}$)`
  return re`(?:${alone}|(?=<${name}(?:[ \t]*$|${words}/?>|(?:[ \t]+${attribute})+=)))(<)(${name})\n?`
}

/** Strings in either quote. A forgotten quote costs the lines up to the next blank one. */
export function strings(patterns: (quote: string) => Rule[]): Rule[] {
  return Object.entries({double: '"', single: "'"}).map(([kind, quote]) => ({
    name: `string.quoted.${kind}.rdx`,
    begin: re`(?<==)${quote}`,
    end: re`${quote}|(?:^|\G(?<![^ \t>]))(?=[ \t]*\n)`,
    patterns: patterns(quote)
  }))
}
