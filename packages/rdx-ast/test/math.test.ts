import fc from 'fast-check'
import {describe, expect, test} from 'vitest'
import {formula, formulas, parse, show} from './support.js'

const {raw} = String
const tooMuch = (scope) => expect.stringContaining(`the ${scope} has more than the limit`)

test.for([
  ['', '{}'],
  ['x^23', '{superscript(x 2) 3}'],
  [raw`\frac12 1 2.`, '{frac(1 2 auto) 1 2 .}'],
  ["f''_a", 'subsuperscript(f a {′ ′})'],
  ["f'^2", 'superscript(f {′ 2})'],
  ['^a b', '{superscript({} a) b}'],
  [raw`{\sum}_i`, 'subscript(big_operator(∑ display) i)'],
  ['∑_i 𝑥 ≤ é', '{big_operator(∑ display i) 𝑥 ≤ é}'],
  ['a % b\n c', '{a c}'],
  [raw`50\%`, '{50 %}'],
  [raw`\not= \not\in`, '{≠ ∉}'],
  [raw`\bigl( a \bigr)`, '{( a )}'],
  [raw`\left< a \middle| b \right\|`, 'fenced(⟨ ‖ [a | b])'],
  [raw`\binom nk`, 'matrix([[n] [k]] pmatrix)'],
  [raw`{\color{red} a b} c`, '{color(red {a b}) c}'],
  [raw`\sqrt[\textstyle a]{b}`, 'sqrt(style_override(text a) b)'],
  [raw`\text{if $a$ is {50\%}}`, '{text(if ) a text( is 50%)}'],
  [raw`\operatorname*{arg\,max}_a`, 'big_operator(arg max display a)'],
  [raw`\begin{gather} a \\[0,1) \end{gather}`, 'gather([a {[ 0 , 1 )}] true)'],
  [raw`\substack{a \\ b}`, 'array([c] [[a] [b]])'],
  [raw`\begin{matrix} a \\[2pt] b \\ [c] \\ \end{matrix}`, 'matrix([[a] [b] [{[ c ]}]] matrix)'],
  [
    raw`\begin{matrix} \begin{cases} a & b \end{cases} & c \end{matrix}`,
    'matrix([[cases([(a b)]) c]] matrix)'
  ]
])('%s is read as TeX reads it', ([latex, expected]) => {
  expect(show(formula(latex))).toBe(expected)
})

test.for([
  [raw`a + \foo{b} c`, raw`{a + !\foo b c}`],
  [raw`\constructor a`, raw`{!\constructor a}`],
  ['a \\', '{a !\\}'],
  ['a } b', '{a !} b}'],
  ['a {b c', '{a {!{ b c}}'],
  [raw`{\frac{a}} b`, raw`{frac(a !\frac auto) b}`],
  ['a^', 'superscript(a !^)'],
  ['a^b^c d', '{superscript(a {b !^ c}) d}'],
  ['a & #1 b', '{a !& !#1 b}'],
  [raw`{\left( a} b`, raw`{{!\left( a} b}`],
  [raw`\left( {a \right) b`, '{fenced(( ) [{!{ a}]) b}'],
  [raw`\left a \right) b`, raw`{fenced( ) [!\left a]) b}`],
  [raw`a \right) b`, raw`{a !\right) b}`],
  [raw`{\sqrt[a} b`, raw`{sqrt({![ a} !\sqrt) b}`],
  [raw`\text{a \foo b} c`, raw`{{text(a ) !\foo text( b)} c}`],
  [raw`a \ce{b`, raw`{a !\ce{b}`],
  [raw`\begin{foo} a & b \end{foo} c`, raw`{!\begin{foo} a & b \end{foo} c}`],
  [raw`\begin{matrix} a`, raw`{!\begin{matrix} matrix([[a]] matrix)}`],
  [raw`\begin{matrix} a \end{cases} b`, raw`{{matrix([[a]] matrix) !\end{cases}} b}`],
  [raw`\begin{cases} a & b & c \end{cases}`, 'cases([(a {b !& c})])'],
  [raw`\begin{array}{p{1cm}} a \end{array}`, '{!{p{1cm}} array([] [[a]])}'],
  [raw`\begin{CD} a @x \end{CD}`, 'array([c c c] [[a !@ x]])'],
  [raw`a \end{matrix} \label{x} \limits`, raw`{a !\end{matrix} !\label{x} !\limits}`]
])('in %s, a fault costs only itself', ([latex, expected]) => {
  expect(show(formula(latex))).toBe(expected)
})

describe('macros', () => {
  const macros = {
    '\\R': raw`\mathbb{R}`,
    '\\pair#1#2': '#2 #1',
    '\\swap#2': raw`\pair{#1}{#2}`,
    '\\alias': raw`\pair`,
    '\\greek#1': raw`\alpha#1`,
    '\\pi': 3,
    '\\loop': raw`x \loop`,
    '\\twice#1': '#1#1',
    '\\map': {a: null}
  }

  test.for([
    [raw`\R^2 \Re`, '{superscript(font_override(mathbb R) 2) ℜ}'],
    [raw`\pair a {b{c}}`, '{b c a}'],
    [raw`\swap{\pi}b`, '{b 3}'],
    [raw`\alias ab`, '{b a}'],
    [raw`\greek x`, '{α x}'],
    [raw`a \loop b`, raw`{a !\loop b}`],
    [raw`\twice\twice b`, raw`{!\twice\twice b}`],
    [raw`{\pair a} b`, raw`{!\pair a b}`],
    [raw`\map b`, raw`{!\map b}`]
  ])('%s', ([latex, expected]) => {
    expect(show(formula(latex, macros))).toBe(expected)
  })

  test.for([
    raw`\left\lVert #1 \right\rVert`,
    raw`\left\lVert #1 \right\rVert # the length`,
    raw`'\left\lVert #1 \right\rVert' #1 is the vector`
  ])('in the frontmatter, %s keeps its parameter', (definition) => {
    const {children} = parse(`---\nmath-macros:\n  \\norm#1: ${definition}\n---\n$\\norm{a}$`)
    const [math] = children[0].children
    expect([math.raw, show(math.tree)]).toEqual([raw`\norm{a}`, 'fenced(‖ ‖ [a])'])
  })

  test('expand 64 deep, and no deeper', () => {
    const name = (depth) => `\\${'m'.repeat(depth)}`
    const chain = {'\\m': 'a'}
    for (let depth = 2; depth <= 65; depth++) chain[name(depth)] = name(depth - 1)

    expect(show(formula(name(64), chain))).toBe('a')
    expect(formula(name(65), chain).message).toContain('limit of 64 levels')
  })

  test.for([null, 'a', [1], {a: 'b'}])('%j defines none', (macros) => {
    expect(show(formula(raw`\a`, macros))).toBe(raw`!\a`)
  })
})

describe('bounds', () => {
  const depthOf = (value) =>
    typeof value === 'object'
      ? 1 + Object.values(value).reduce((most, item) => Math.max(most, depthOf(item)), 0)
      : 0

  test.for([
    '{',
    'a^{',
    raw`\sqrt`,
    raw`\sqrt[`,
    raw`\not`,
    raw`\left(`,
    raw`\textstyle`,
    raw`\color{a}`,
    raw`\text{$`,
    raw`\begin{matrix}`,
    raw`\begin{a}`,
    raw`\begin{CD}@>`,
    raw`\substack{`,
    'a^',
    "'"
  ])('%s, thousands of times, gives a shallow tree', (unit) => {
    // Ajv's stack frames are too large for the deepest of these.
    const [tree] = formulas([unit.repeat(7000)], {}, (unchecked) => unchecked)
    expect(depthOf(tree)).toBeLessThan(600)
  })

  test('what follows a group that is too deep is read', () => {
    const {children} = formula(`${'{'.repeat(5000)}a${'}'.repeat(5000)} + b`)
    expect(children).toMatchObject([
      {message: expect.stringContaining('limit of 64 levels')},
      {symbol: '+'},
      {value: 'b'}
    ])
  })

  test('a macro that multiplies costs its own call', () => {
    const bomb = `${raw`\ten{`.repeat(12)}a${'}'.repeat(12)}`
    const [first, second] = formulas([`${bomb} b`, raw`\ten a`], {'\\ten#1': '#1'.repeat(10)})
    expect(first.children).toMatchObject([{raw: bomb, message: tooMuch('formula')}, {value: 'b'}])
    expect(second.children).toHaveLength(10)
  })

  test('a formula that is too long is one error, which has its text', () => {
    const long = 'a'.repeat(100_001)
    expect(formula(long)).toEqual({type: 'error', raw: long, message: tooMuch('formula')})
  })

  test('the formulas of a document share a budget, and documents do not', () => {
    const macros = {'\\a': `${' '.repeat(90_000)}a`}
    const trees = formulas(new Array(1000).fill(raw`\a`), macros)
    expect(trees.filter(({type}) => type === 'ident')).toHaveLength(22)
    expect(trees.at(-1).message).toEqual(tooMuch('document'))
    expect(show(formula(raw`\a`, macros))).toBe('a')
  })
})

test('any run of tokens gives a tree that fits the schema, and loses no letter', () => {
  const tokens = raw`{ } [ ] ^ _ ' & \\ $ @ > . 1 #1 * \ \frac \sqrt \left \right ( \text \textbf \not
    \sum \lim \limits \overbrace \color \textstyle \xleftarrow \substack \ce \operatorname \foo \m \loop
    \label \smash \\[ \begin{alignat} \big \begin \end \begin{align} \end{align} \begin{cases} \begin{CD} \begin{array} \begin{a}`
  const token = fc.oneof(fc.constantFrom(...tokens.split(/\s+/)), fc.constant('Ж'))
  const count = (text) => text.split('Ж').length

  fc.assert(
    fc.property(fc.array(token, {maxLength: 30, size: 'max'}), (list) => {
      const latex = list.join(' ')
      const tree = formula(latex, {'\\m#1': '{#1}', '\\loop': raw`\loop`})
      const kept = JSON.stringify(tree, (key, value) => (key === 'message' ? undefined : value))
      expect(count(kept)).toBe(count(latex))
    }),
    {seed: 1, numRuns: 1500}
  )
})
