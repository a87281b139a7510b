// Two rules make a fence with a language. The outer one looks at the opening line and takes the
// closing one. The inner one holds the code, with `while`, which also stops a string or a comment
// that the code has left open.

import {frontmatter} from './frontmatter.js'
import {languages} from './languages.js'
import {groups, include, indent, lineEnd, lineStart, type Rule, re} from './rule.js'

const name = 'markup.fenced_code.block.rdx'
const punctuation = 'punctuation.definition.raw.rdx'

const nameEnd = re`(?![\w+#-])`
const marker = re`(\x60{3,}(?!\x60)(?!.*\x60)|~{3,}(?!~))`
/** As long as the marker in group 1, or longer. */
const closingMarker = re`\1(?:(?<=\x60)\x60*|(?<=~)~*)`
const closing = {end: re`${indent}(${closingMarker})${lineEnd}`, endCaptures: groups(punctuation)}

/** The scope in which variables are injected into the code. */
export const fenceWithVariables = 'meta.variables.rdx'

export const fence: Rule = {
  patterns: [
    withInfo(re`.*[ \t]variables(?!\S)`, `${name} ${fenceWithVariables}`),
    withInfo(re`[ \t]*\S`, name),
    {name, begin: indent + marker, beginCaptures: groups(punctuation), ...closing}
  ]
}

/** A fence of RDX, for an editor to inject into Markdown. */
export const rdxFence: Rule = withInfo(re`[ \t]*(?i:rdx)${nameEnd}`, name)

export const fenceBody: Rule = {
  patterns: [
    ...languages.map(({names, scope}) => embed(names, {include: scope})),
    embed(['rdx'], include('embeddedPage')),
    body(re`\S+`)
  ]
}

export const fenceInfo: Rule = {
  patterns: [
    {match: re`"[^"]*"|(?<==)'[^']*'`, name: 'string.quoted.rdx'},
    {match: re`\{[\d\s,-]+\}`, name: 'constant.numeric.lines.rdx'},
    {
      match: re`(?<!\S)(?:[\w-]+(?==)|(?:showLineNumbers|diff|variables)(?!\S))`,
      name: 'entity.other.attribute-name.rdx'
    }
  ]
}

/** RDX in a fence, from the end of the opening line. Its frontmatter is not at `\A`. */
export const embeddedPage: Rule = {
  patterns: [
    {
      begin: re`\G(?<=[^ \t>])\n`,
      end: re`${lineStart}(?=[\s\S])`,
      applyEndPatternLast: true,
      patterns: [frontmatter(lineStart)]
    },
    include('page')
  ]
}

function withInfo(info: string, scope: string): Rule {
  return {
    name: scope,
    begin: re`${indent}(?=${marker}${info})`,
    ...closing,
    patterns: [include('fenceBody')]
  }
}

function embed(names: string[], grammar: Rule): Rule {
  return {
    ...body(re`(?i:${names.join('|')})${nameEnd}`),
    contentName: `meta.embedded.block.${names[0]}`,
    patterns: [grammar]
  }
}

function body(language: string): Rule {
  return {
    begin: re`\G${marker}[ \t]*(${language})(.*)`,
    beginCaptures: groups(punctuation, 'entity.name.type.language.rdx', {
      patterns: [include('fenceInfo')]
    }),
    while: re`${lineStart}(?![ \t]*${closingMarker}${lineEnd})`
  }
}
