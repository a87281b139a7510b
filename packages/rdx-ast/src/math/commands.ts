import {error, missingArgument, operator, row, stack} from './build.js'
import type {Command} from './command.js'
import {fenced, sizedDelimiter, strayRight} from './delimiters.js'
import {environment, label, strayEnd, substack} from './environments.js'
import type {MathExpression} from './nodes.js'
import type {Parser} from './parser.js'
import {fractionStyle, type Style, scriptStyle, styles} from './style.js'
import {text} from './text.js'

/** Names, with spaces between them, and what reads each. */
const table: Record<string, Command> = {
  'frac cfrac': fraction('auto'),
  dfrac: fraction('display'),
  tfrac: fraction('text'),
  'binom dbinom tbinom': binomial,
  sqrt,

  left: fenced,
  right: strayRight,
  'middle big Big bigg Bigg bigl Bigl biggl Biggl bigr Bigr biggr Biggr bigm Bigm': sizedDelimiter,

  begin: environment,
  end: strayEnd,
  substack,
  label,
  hline: () => undefined,

  'hat tilde vec dot ddot dddot bar acute grave breve check mathring': accent,
  'widehat widetilde overrightarrow overleftarrow': accent,
  overline: around('overline'),
  underline: around('underline'),
  overbrace: around('overbrace'),
  underbrace: around('underbrace'),
  'overset stackrel': (parser, name) => {
    const over = parser.argument(name, scriptStyle(parser.style))
    return {type: 'overset', over, base: parser.argument(name)}
  },
  underset: (parser, name) => {
    const under = parser.argument(name, scriptStyle(parser.style))
    return {type: 'underset', under, base: parser.argument(name)}
  },
  xrightarrow: arrow('→'),
  xleftarrow: arrow('←'),

  'mathrm mathit mathbf mathsf mathtt mathbb mathcal mathfrak mathscr boldsymbol bm': font,
  'text textrm textnormal mbox': text,
  'textbf textit textsf texttt': (parser, name) => ({
    type: 'font_override',
    font: name.slice(1),
    body: text(parser, name)
  }),
  'color textcolor': color,
  'displaystyle textstyle scriptstyle scriptscriptstyle': styleOverride,
  mathchoice,

  phantom: around('phantom'),
  hphantom: (parser, name) => ({type: 'phantom', body: parser.argument(name), only: 'width'}),
  vphantom: (parser, name) => ({type: 'phantom', body: parser.argument(name), only: 'height'}),
  smash,

  ', thinspace': space('thin'),
  // The specification calls `\;` medium (§2.11.2), though TeX makes it thick.
  '; : > medspace': space('medium'),
  thickspace: space('thick'),
  '! negthinspace': space('negthin'),
  quad: space('quad'),
  qquad: space('qquad'),
  '\\': space('newline'),
  hspace: named((kind) => ({type: 'space', kind})),

  operatorname,
  not,
  bmod: () => operator('mod', 'binary'),
  pmod: (parser, name) => {
    const body = [operator('mod', 'prefix'), parser.argument(name)]
    return {type: 'fenced', open: '(', close: ')', body}
  },
  'limits nolimits': stray('This belongs right after an operator, such as `\\sum`'),
  ce: named((value) => ({type: 'chem', value}))
}

/** By token: the commands that are more than a symbol, and the characters that TeX reserves. */
export const commands = new Map<string, Command>([
  ...Object.entries(table).flatMap(([names, command]) =>
    names.split(' ').map((name): [string, Command] => [`\\${name}`, command])
  ),
  ...['~', '\\ ', '\\\n', '\\\t'].map((token): [string, Command] => [token, space('word')]),
  ...['', ...'123456789'].map((digit): [string, Command] => [
    `#${digit}`,
    stray('This is no parameter of a macro; write `\\#` for the sign')
  ]),
  ['{', (parser) => parser.enclosed('{', '}')],
  ['}', stray('Nothing is open here; remove the brace, or write `\\}`')],
  ['&', stray('No cell can start here; write `\\&` for the sign')],
  ['$', stray('This is math already; write `\\$` for the sign')]
])

function fraction(style: 'auto' | 'display' | 'text'): Command {
  return (parser, name) => {
    const inner = fractionStyle(style === 'auto' ? parser.style : style)
    const numerator = parser.argument(name, inner)
    return {type: 'frac', numerator, denominator: parser.argument(name, inner), style}
  }
}

function binomial(parser: Parser, name: string): MathExpression {
  const cell = () => [parser.argument(name, fractionStyle(parser.style))]
  return {type: 'matrix', rows: [cell(), cell()], delimiters: 'pmatrix'}
}

function sqrt(parser: Parser, name: string): MathExpression {
  const index = parser.optional('scriptscript')
  return {type: 'sqrt', ...(index && {index}), body: parser.argument(name)}
}

function accent(parser: Parser, name: string): MathExpression {
  return {type: 'accent', kind: name.slice(1), body: parser.argument(name)}
}

function font(parser: Parser, name: string): MathExpression {
  return {type: 'font_override', font: name.slice(1), body: parser.argument(name)}
}

function around(type: 'overline' | 'underline' | 'overbrace' | 'underbrace' | 'phantom'): Command {
  return (parser, name) => ({type, body: parser.argument(name)})
}

function arrow(symbol: string): Command {
  return (parser, name) => {
    const style = scriptStyle(parser.style)
    const under = parser.optional(style)
    return stack(operator(symbol, 'relation'), parser.argument(name, style), under)
  }
}

/** The specification's `\color` has a body. Without one it lasts, as LaTeX's does. */
function color(parser: Parser, name: string, start: number): MathExpression {
  const color = parser.word()
  if (!color) return missingArgument(parser.sourceSince(start))
  const lasts = name === '\\color' && parser.peek() !== '{'
  return {type: 'color', color, body: lasts ? row(parser.sequence()) : parser.argument(name)}
}

function styleOverride(parser: Parser, name: string): MathExpression {
  const style = name.slice(1, -'style'.length) as Style
  return {type: 'style_override', style, body: row(parser.styled(style, () => parser.sequence()))}
}

/** The tree has no node for a choice, so it is made here, as TeX would make it. */
function mathchoice(parser: Parser, name: string): MathExpression {
  const {style} = parser
  const choices = styles.map((each) => parser.argument(name, each))
  const fault = choices.find(({type}) => type === 'error')
  return {type: 'style_override', style, body: fault ?? choices[styles.indexOf(style)] ?? row([])}
}

function smash(parser: Parser, name: string): MathExpression {
  const side = parser.eatSetting(/^\s*\[[tb]\]/)?.at(-2)
  const smash = side === 't' ? 'top' : side === 'b' ? 'bottom' : 'both'
  return {type: 'row', children: [parser.argument(name)], smash}
}

function operatorname(parser: Parser, _: string, start: number): MathExpression {
  const hasLimits = parser.eat('*')
  const name = parser.word()
  if (!name) return missingArgument(parser.sourceSince(start))
  const op = operator(name.replace(/\\[,:; ]/g, ' '), 'prefix')
  return hasLimits ? {type: 'big_operator', op, limits: 'display'} : op
}

function not(parser: Parser, name: string): MathExpression {
  const next = parser.argument(name)
  return next.type === 'operator'
    ? operator(`${next.symbol}\u0338`.normalize(), next.kind)
    : {type: 'accent', kind: 'not', body: next}
}

function space(kind: string): Command {
  return () => ({type: 'space', kind})
}

/** A command whose argument is kept as it was written. */
function named(create: (word: string) => MathExpression): Command {
  return (parser, _, start) => {
    const word = parser.word()
    return word === undefined ? missingArgument(parser.sourceSince(start)) : create(word)
  }
}

function stray(message: string): Command {
  return (_, name) => error(name, message)
}
