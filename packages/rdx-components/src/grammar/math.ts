import {blankLine, groups, include, indent, lineEnd, type Rule, re} from './rule.js'

const punctuation = 'punctuation.definition.math.rdx keyword.operator.math.rdx'
const formula: Rule = {name: 'constant.other.math.rdx', patterns: [include('tex')]}

/** The `fig:a` in `{@fig:a}` and in `{#fig:a}`. */
export const target = '[a-zA-Z_][a-zA-Z0-9_:.-]*'

export const label: Rule = {match: re`\{#${target}\}`, name: 'entity.other.attribute-name.id.rdx'}

export const tex: Rule = {
  patterns: [
    {match: re`\\(?:[a-zA-Z]+|.)`, name: 'entity.name.function.math.rdx'},
    {match: '[_^&]', name: 'keyword.operator.math.rdx'}
  ]
}

/** TeX has no blank line in a formula, so one shows that the closer was forgotten. */
export const displayMath: Rule = {
  name: 'markup.math.block.rdx',
  contentName: 'constant.other.math.rdx',
  begin: re`${indent}(\$\$+)[ \t]*(\{#.*)?\n`,
  beginCaptures: groups(punctuation, {patterns: [label]}),
  end: re`${indent}(\$\$+)|(?<!\$)(\$\$+)${lineEnd}|${blankLine}`,
  endCaptures: groups(punctuation, punctuation),
  patterns: [include('tex')]
}

/** Up to the first dollar that is not escaped and starts no variable. */
const upToDollar = re`(?:\\?\{\$|\\.|[^$\x60\\\n])++`

export const inlineMath: Rule[] = [
  re`(?<![{$\\])(\$\$)(?![ \t]*\$)(${upToDollar})(\$\$)`,
  re`(?<![{$\\])(\$)(?![ \t]|\{\$)(${upToDollar})(?<![ \t])(\$)(?!\d|\{\$)`
].map((match) => ({
  name: 'markup.math.inline.rdx',
  match,
  captures: groups(punctuation, formula, punctuation)
}))
