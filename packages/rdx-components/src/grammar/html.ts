import {groups, include, indent, lineStart, type Rule, re} from './rule.js'
import {attributeScope, equalsScope, opener, strings, tagBegin, tagEnd} from './tag.js'

const nameScope = 'entity.name.tag.rdx'
const tagName = '[a-z][a-zA-Z0-9-]*'
const attributeName = re`[a-zA-Z_:][\w.:-]*`
const paragraphEnd = re`${lineStart}(?=[ \t]*\n)`

const openingTag: Rule = {
  begin: opener(tagName, attributeName),
  beginCaptures: groups(tagBegin, nameScope),
  end: re`(/?>)|${paragraphEnd}|(?=\S)`,
  endCaptures: groups(tagEnd),
  applyEndPatternLast: true,
  patterns: [
    ...strings(() => []),
    {match: re`(?<==)(?:\{[^{}]*\}|[^\s"'<>]+)`, name: 'string.unquoted.rdx'},
    {match: attributeName, name: attributeScope},
    {match: '=', name: equalsScope}
  ]
}

const comment = {name: 'comment.block.html.rdx'}

export const html: Rule = {
  patterns: [
    {...comment, begin: '<!(?=--)', end: `-->|${paragraphEnd}`},
    openingTag,
    {match: re`(</)(${tagName})[ \t]*(>)`, captures: groups(tagBegin, nameScope, tagEnd)}
  ]
}

/** The HTML blocks that run to an end of their own, and hold no syntax. */
export const opaqueHtml: Rule[] = [
  {...comment, begin: re`${indent}<!(?=--)`, end: '-->'},
  {
    begin: re`${indent}(?=<(pre|script|style|textarea)(?![^\s>]))`,
    end: re`(</)(\1)(>)`,
    endCaptures: groups(tagBegin, nameScope, tagEnd),
    patterns: [{begin: re`\G(?=<)`, end: re`(?!\G)`, patterns: [include('html')]}]
  }
]
