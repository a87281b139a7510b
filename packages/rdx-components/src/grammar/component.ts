// A component is one rule, from `<Name` to `/>` or to a closing tag, and its body is a rule in it.
// The body has no scope: it is there so that indented code is off. So it does no harm if a closing
// tag never comes, and any closing tag will do.

import {variable} from './inline.js'
import {primitives} from './json.js'
import {blankLine, groups, include, indent, type Rule, re} from './rule.js'
import {
  attributeScope,
  closerAhead,
  componentName,
  equalsScope,
  opener,
  strings,
  tagBegin,
  tagEnd
} from './tag.js'

const nameScope = 'entity.name.tag.rdx support.class.component.rdx'
const attributeName = '[a-zA-Z_][a-zA-Z0-9_-]*'
const wordStart = re`(?<![=\w-])`
const closer = re`${closerAhead}(</)(${componentName})[ \t]*(>?)`

const attributes: Rule[] = [
  {match: re`${wordStart}(${attributeName})(=)`, captures: groups(attributeScope, equalsScope)},
  // Three more words, and no `=` or `>`, are prose under a tag whose `>` was forgotten.
  {
    match: re`${wordStart}(${attributeName})(?=(?:[ \t]+${attributeName}){0,2}[ \t]*$|(?:[ \t]+${attributeName}){0,32}[ \t]*(?:=|/?>))`,
    captures: groups(attributeScope)
  },
  ...strings((quote) => [{match: re`\\[\\${quote}]`, name: 'constant.character.escape.rdx'}]),
  {...variable, match: `(?<==)${variable.match}`},
  {
    match: re`(?<==)(\{)[ \t]*(\$[\w.]+|[\d.eE+-]+|true|false|null)[ \t]*(\})`,
    captures: groups(
      'punctuation.section.embedded.rdx',
      {patterns: [{match: re`\$.+`, name: 'variable.path.rdx'}, ...primitives]},
      'punctuation.section.embedded.rdx'
    )
  },
  {begin: re`(?<==)(?=\{(?:\{|[ \t]*$))`, end: '(?<!=)', patterns: [include('json')]},
  // An expression, or a value without quotes.
  {match: re`(?<==)(?:\{[^{}]*\}|[^\s<>{/]+)`, name: 'invalid.illegal.value.rdx'}
]

const markdownBody: Rule = {end: closerAhead, patterns: [include('blocks')]}

/** As in the parser, another opener at the start of a line shows that this one is not closed. */
const verbatimBody: Rule = {
  end: re`(?=</Diagram[ \t]*>)|${indent}(?:${closerAhead}|(?=<Diagram\b))`,
  contentName: 'markup.raw.block.rdx'
}

export const component: Rule = {
  patterns: [
    element(re`Diagram\b`, verbatimBody),
    element(componentName, markdownBody),
    {match: closer, captures: groups(tagBegin, nameScope, tagEnd)}
  ]
}

function element(name: string, body: Rule): Rule {
  /** What cannot be in a tag starts the body, as if the `>` were there. */
  const bodyAfterFault: Rule = {...markdownBody, begin: re`(?=\S)`}

  return {
    begin: opener(name, attributeName),
    beginCaptures: groups(tagBegin, nameScope),
    end: `(/>)|${closer}`,
    endCaptures: groups(tagEnd, tagBegin, nameScope, tagEnd),
    patterns: [
      {...body, begin: '(>)', beginCaptures: groups(tagEnd)},
      ...attributes,
      // Beyond a blank line, a bare word is prose, and a `>` starts a quote.
      {
        begin: blankLine,
        end: `(?=${wordStart}${attributeName}=|/>)|${closerAhead}`,
        patterns: [bodyAfterFault]
      },
      bodyAfterFault
    ]
  }
}
