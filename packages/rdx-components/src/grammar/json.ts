import {include, type Rule, re} from './rule.js'

export const primitives: Rule[] = [
  {match: re`-?\d+(?:\.\d+)?(?:[eE][+-]?\d+)?`, name: 'constant.numeric.rdx'},
  {match: re`\b(?:true|false|null)\b`, name: 'constant.language.rdx'}
]

const string = re`(?<!\\)"(?:[^"\\\n]|\\.)*"`

/** Braces with JSON in them. What is no JSON ends them too, so a forgotten `}` costs little. */
export const json: Rule = {
  begin: re`\{`,
  end: re`\}|(?=\S)`,
  applyEndPatternLast: true,
  captures: {0: {name: 'punctuation.section.embedded.rdx'}},
  patterns: [
    {match: re`${string}(?=[ \t]*:)`, name: 'support.type.property-name.json.rdx'},
    {match: string, name: 'string.quoted.double.rdx'},
    {match: re`[\[\],:]`, name: 'punctuation.separator.rdx'},
    ...primitives,
    include('json')
  ]
}
