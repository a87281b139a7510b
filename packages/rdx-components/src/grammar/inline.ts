// Emphasis and links are matched within a line. Each attempt stops at the next marker of its kind,
// or else after a fixed number of steps, so a line of markers takes linear time.

import {inlineMath, target} from './math.js'
import {groups, include, lineStart, type Rule, re} from './rule.js'

const interpolation = 'punctuation.definition.template-expression'
const linkPunctuation = 'punctuation.definition.link.rdx'
const linkText = 'string.other.link.title.rdx'
const reference = 'constant.other.reference.link.rdx'

export const phrasing: Rule = {patterns: [include('inline')]}

export const variable: Rule = {
  match: re`(\{)(\$[a-zA-Z_][a-zA-Z0-9_]*(?:\.[a-zA-Z_][a-zA-Z0-9_]*)*)(\})`,
  captures: groups(`${interpolation}.begin.rdx`, 'variable.path.rdx', `${interpolation}.end.rdx`)
}

/** For text that has no other syntax: a destination, or a fence with `variables`. */
export const variables: Rule = {
  patterns: [{match: re`\\\{(?=\$)`, name: 'constant.character.escape.rdx'}, variable]
}

export const destination: Rule = {
  patterns: [
    {match: re`(?<=\s)(?:".*|'.*)`, name: 'string.quoted.rdx'},
    {match: re`\S+`, captures: {0: {name: 'markup.underline.link.rdx', ...variables}}}
  ]
}

/** A span in single backticks goes on over a line ending, up to what looks like another block. */
const code: Rule = {
  name: 'markup.inline.raw.rdx',
  begin: re`\x60(?!\x60)|(?<!\x60)(\x60++)(?=.*?(?<!\x60)\1(?!\x60))`,
  end: re`(?<!\x60)\0(?!\x60)(\{[a-zA-Z][\w-]*\})?|${lineStart}(?=[ \t]*(?:\n|\x60{3}|~{3}|</?[A-Z]|[#|>]|(?:[*-]|\d+[.)])[ \t]))`,
  endCaptures: groups('entity.name.type.language.rdx')
}

/** What binds tighter than emphasis and links: an escape, code, a variable or a tag. */
const tighter = re`\\.|\x60\x60.{1,200}?\x60\x60|\x60[^\x60\n]+\x60|\{[$@][\w.:-]+\}|</?[a-zA-Z][^<>\n]*>`

const content = (text: string) => `(?>(?:${tighter}|${text}){1,500})`

const bracketed = content(re`[^\[\]\n]|\[[^\[\]\n]*\]`)
const parenthesized = re`(?:\\.|[^()\n]|\([^()\n]*\))*+`

const key = re`@[a-zA-Z][a-zA-Z0-9_:./-]*`
const cited = re`(?:[^\[\]\x60;@\n]*(?<![^\s\[;]))${key}[ \t]*(?:,[^\[\]\x60;\n]*)?`

const citation: Rule = {
  name: 'meta.citation.rdx',
  match: re`(\[)(${cited}(?:;${cited})*)(\])(?![(\[])`,
  captures: groups(
    linkPunctuation,
    {patterns: [{match: re`(?<![^\s\[;])${key}`, name: 'constant.other.citation.rdx'}]},
    linkPunctuation
  )
}

export const inline: Rule = {
  patterns: [
    {match: re`\\[!-/:-@\[-\x60{-~]|\\$`, name: 'constant.character.escape.rdx'},
    {match: re`&(?:#[xX]?\h+|[a-zA-Z][a-zA-Z0-9]*);`, name: 'constant.character.entity.rdx'},
    code,
    {match: re`\x60+`},
    variable,
    {
      match: re`(\{)(@${target})(\})`,
      captures: groups(
        `${interpolation}.begin.rdx`,
        'constant.other.cross-reference.rdx',
        `${interpolation}.end.rdx`
      )
    },
    ...inlineMath,
    {
      match: re`<(?:[a-zA-Z][a-zA-Z0-9+.-]+:[^\s<>]*|[\w.+-]+@[\w.-]+)>`,
      name: 'markup.underline.link.rdx'
    },
    {
      match: re`\b(?:https?://|www\.)[^\s<\x60\[\]()*|]+`,
      captures: {0: {name: 'markup.underline.link.rdx', ...variables}}
    },
    include('component'),
    include('html'),
    {match: re`\[\^[^\s\[\]]+\]`, name: reference},
    citation,
    // Nothing in an image's description is live.
    link(re`!\[`, {name: linkText}),
    link(re`\[`, {name: linkText, ...phrasing}),
    ...emphasis(re`\*`),
    ...emphasis('_'),
    span('markup.strikethrough.rdx', '~~', re`[^~\n]|~(?!~)`)
  ]
}

function link(opening: string, text: Rule): Rule {
  return {
    name: 'meta.link.rdx',
    match: re`(?<!\\)(${opening})(${bracketed}|)(\])(?:(\()(${parenthesized})(\))|(\[[^\[\]\n]*\]))`,
    captures: groups(
      linkPunctuation,
      text,
      linkPunctuation,
      linkPunctuation,
      destination,
      linkPunctuation,
      reference
    )
  }
}

function emphasis(marker: string): Rule[] {
  // An underscore inside a word is text.
  const edge = marker === '_' ? re`\w` : marker
  const text = re`[^${marker}\n]${marker === '_' ? re`|(?<=[^\W_])_+(?=[^\W_])` : ''}`
  const nested = (size: number) =>
    re`${text}|${marker}{${size}}[^\s${marker}][^${marker}\n]*${marker}{${size}}`

  return [
    span('markup.bold.rdx markup.italic.rdx', `${marker}{3}`, text, edge),
    span('markup.bold.rdx', `${marker}{2}`, nested(1), edge),
    span('markup.italic.rdx', marker, nested(2), edge)
  ]
}

/** @param edge What must not stand outside the markers. */
function span(name: string, marker: string, text: string, edge = '~'): Rule {
  return {
    name,
    match: re`(?<![\\${edge}])(${marker})(?!\s)(${content(text)})(?<!\s)(${marker})(?!${edge})`,
    captures: groups(
      'punctuation.definition.emphasis.rdx',
      phrasing,
      'punctuation.definition.emphasis.rdx'
    )
  }
}
