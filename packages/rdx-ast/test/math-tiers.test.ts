// Each construct of the specification's §2.11.2, in its order.
import {describe, expect, test} from 'vitest'
import {formula, parse, show} from './support.js'

const {raw} = String
const [a, b, c, d] = [...'abcd'].map((value) => ({type: 'ident', value}))
const operator = (symbol, kind) => ({type: 'operator', symbol, kind})
const words = (list) => list.trim().split(/\s+/)
const is = (latex, tree) => test(latex, () => expect(formula(latex)).toStrictEqual(tree))

/** Each command stands for the character at its index. */
function symbols(commands, characters, toNode) {
  for (const [index, command] of words(commands).entries()) is(command, toNode(characters[index]))
}

describe('tier 1', () => {
  const ident = (value) => ({type: 'ident', value})
  const greek = words(`alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi
    omicron pi rho sigma tau upsilon phi chi psi omega`)
  const capital = (name) => name[0].toUpperCase() + name.slice(1)

  test('each ASCII letter is an identifier', () => {
    const letters = 'abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ'
    expect(formula(letters)).toEqual({type: 'row', children: [...letters].map(ident)})
  })
  symbols(`\\${greek.join(' \\')}`, 'αβγδϵζηθικλμνξοπρστυϕχψω', ident)
  symbols(`\\${greek.map(capital).join(' \\')}`, 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΣΤΥΦΧΨΩ', ident)
  symbols(raw`\infty \partial \nabla \ell \hbar`, '∞∂∇ℓℏ', ident)

  for (const value of ['7', '120', '3.25', '.5']) is(value, {type: 'number', value})

  symbols(raw`+ - \times \cdot \pm \mp \div \cup \cap \land \lor`, '+-×⋅±∓÷∪∩∧∨', (symbol) =>
    operator(symbol, 'binary')
  )
  symbols(
    raw`= \neq < > \leq \geq \approx \equiv \sim \cong \propto \in \notin \subset \supset \implies \iff`,
    '=≠<>≤≥≈≡∼≅∝∈∉⊂⊃⟹⟺',
    (symbol) => operator(symbol, 'relation')
  )
  is(raw`\neg`, operator('¬', 'prefix'))

  for (const latex of ['a^b', 'a^{b}']) is(latex, {type: 'superscript', base: a, script: b})
  for (const latex of ['a_b', 'a_{b}']) is(latex, {type: 'subscript', base: a, script: b})
  for (const latex of ['a_{b}^{c}', 'a^c_b'])
    is(latex, {type: 'subsuperscript', base: a, sub: b, sup: c})

  for (const [name, style] of Object.entries({frac: 'auto', dfrac: 'display', tfrac: 'text'})) {
    is(`\\${name}{a}{b}`, {type: 'frac', numerator: a, denominator: b, style})
  }
  is(raw`\sqrt{a}`, {type: 'sqrt', body: a})
  is(raw`\sqrt[b]{a}`, {type: 'sqrt', index: b, body: a})

  for (const [left, right, open, close] of [
    ['(', ')', '(', ')'],
    ['[', ']', '[', ']'],
    ['\\{', '\\}', '{', '}'],
    ['|', '|', '|', '|'],
    ['\\langle', '\\rangle', '⟨', '⟩'],
    ['.', '.', '', '']
  ]) {
    is(`\\left${left} ab \\right${right}`, {type: 'fenced', open, close, body: [a, b]})
  }

  const large = (limits) => (symbol) => ({
    type: 'big_operator',
    op: operator(symbol, 'large'),
    limits
  })
  symbols(raw`\sum \prod \bigcup \bigcap`, '∑∏⋃⋂', large('display'))
  symbols(raw`\int \iint \iiint \oint`, '∫∬∭∮', large('nolimits'))
  is(raw`\sum_a^b`, {...large('display')('∑'), lower: a, upper: b})
  is(raw`\int\limits_a`, {...large('limits')('∫'), lower: a})
  is(raw`\prod\nolimits^b`, {...large('nolimits')('∏'), upper: b})

  is(raw`\text{ if a^2 }`, {type: 'text', value: ' if a^2 '})
  for (const font of ['mathrm', 'mathit'])
    is(`\\${font}{a}`, {type: 'font_override', font, body: a})

  symbols(
    raw`\, \; \: \! \quad \qquad`,
    words('thin medium medium negthin quad qquad'),
    (kind) => ({
      type: 'space',
      kind
    })
  )

  is('{{a}}', a)
  is('{ab}^c', {type: 'superscript', base: {type: 'row', children: [a, b]}, script: c})
})

describe('tier 2', () => {
  const environment = (name, body) => `\\begin{${name}}${body}\\end{${name}}`
  const grid = raw`a & b \\ c & d`
  const rows = [
    [a, b],
    [c, d]
  ]

  for (const name of words('pmatrix bmatrix vmatrix Bmatrix Vmatrix matrix')) {
    is(environment(name, grid), {type: 'matrix', rows, delimiters: name})
  }
  is(environment('cases', raw`a & b \\ c`), {
    type: 'cases',
    rows: [{expr: a, condition: b}, {expr: c}]
  })

  for (const [star, numbered] of [
    ['', true],
    ['*', false]
  ]) {
    const align = {type: 'align', rows: rows.map((cells) => ({cells})), numbered}
    is(environment(`align${star}`, grid), align)
    is(environment(`alignat${star}`, `{1}${grid}`), align)
    is(environment(`gather${star}`, raw`a \\ b`), {type: 'gather', rows: [a, b], numbered})
  }
  is(environment('align', raw`a \label{eq:a} \\ b`), {
    type: 'align',
    rows: [{cells: [a], label: 'eq:a'}, {cells: [b]}],
    numbered: true
  })

  for (const kind of words(
    'hat tilde vec dot ddot bar acute grave breve check widehat widetilde'
  )) {
    is(`\\${kind}{a}`, {type: 'accent', kind, body: a})
  }

  for (const type of words('overline underline overbrace underbrace'))
    is(`\\${type}{a}`, {type, body: a})
  is(raw`\overbrace{a}^b`, {type: 'overbrace', body: a, annotation: b})
  is(raw`\underbrace{a}_b`, {type: 'underbrace', body: a, annotation: b})
  is(raw`\overset{a}{b}`, {type: 'overset', over: a, base: b})
  is(raw`\stackrel{a}{b}`, {type: 'overset', over: a, base: b})
  is(raw`\underset{a}{b}`, {type: 'underset', under: a, base: b})

  for (const name of words(
    'lim max min sup inf log ln sin cos tan exp det gcd arg dim ker deg hom Pr'
  )) {
    is(`\\${name}`, operator(name, 'prefix'))
  }
  is(raw`\lim_a`, {
    type: 'big_operator',
    op: operator('lim', 'prefix'),
    limits: 'display',
    lower: a
  })
  is(raw`\log_a`, {type: 'subscript', base: operator('log', 'prefix'), script: a})

  for (const font of words('mathbb mathcal mathfrak mathscr boldsymbol mathsf mathtt mathbf')) {
    is(`\\${font}{a}`, {type: 'font_override', font, body: a})
  }
  symbols(
    `\\to \\rightarrow \\leftarrow \\Rightarrow \\Leftarrow \\leftrightarrow \\Leftrightarrow
     \\mapsto \\hookrightarrow \\hookleftarrow \\uparrow \\downarrow`,
    '→→←⇒⇐↔⇔↦↪↩↑↓',
    (symbol) => operator(symbol, 'relation')
  )
  symbols(raw`\dots \cdots \ldots \vdots \ddots`, '…⋯…⋮⋱', (value) => ({type: 'ident', value}))
})

describe('tier 3', () => {
  is(raw`\phantom{a}`, {type: 'phantom', body: a})
  is(raw`\hphantom{a}`, {type: 'phantom', body: a, only: 'width'})
  is(raw`\vphantom{a}`, {type: 'phantom', body: a, only: 'height'})
  for (const [side, smash] of Object.entries({'': 'both', '[t]': 'top', '[b]': 'bottom'})) {
    is(`\\smash${side}{a}`, {type: 'row', children: [a], smash})
  }

  for (const style of words('display text script scriptscript')) {
    const override = {type: 'style_override', style, body: {type: 'row', children: [a, b]}}
    is(`{\\${style}style ab} c`, {type: 'row', children: [override, c]})
  }

  test('\\mathchoice gives the argument for the size where it stands', () => {
    const choice = raw`\mathchoice{a}{b}{c}{d}`
    expect(formula(choice)).toEqual({type: 'style_override', style: 'display', body: a})
    expect(show(parse(`$${choice}$`).children[0].children[0].tree)).toBe('style_override(text b)')
    expect(show(formula(`x^{${choice}}`).script)).toBe('style_override(script c)')
    expect(show(formula(`x^{\\frac{${choice}}2}`).script.numerator.body)).toBe('d')
  })

  for (const name of ['color', 'textcolor']) {
    is(`\\${name}{#f00}{a} b`, {
      type: 'row',
      children: [{type: 'color', color: '#f00', body: a}, b]
    })
  }
  is(raw`\ce{2H2 + O2 -> 2H_{2}O}`, {type: 'chem', value: '2H2 + O2 -> 2H_{2}O'})
  is(raw`\operatorname{rank}`, operator('rank', 'prefix'))

  for (const [name, symbol] of Object.entries({xrightarrow: '→', xleftarrow: '←'})) {
    const over = {type: 'overset', over: a, base: operator(symbol, 'relation')}
    is(`\\${name}{a}`, over)
    is(`\\${name}[b]{a}`, {type: 'underset', under: b, base: over})
  }

  is(raw`\begin{array}{l|cr} a & b & c \\ \hline d \end{array}`, {
    type: 'array',
    columns: ['l', 'c', 'r'],
    rows: [[a, b, c], [d]]
  })

  test('a commutative diagram is an array, with its arrows under its objects', () => {
    const {type, columns, rows} = formula(
      raw`\begin{CD} A @>f>> B @= E \\ @VgVV @AAhA @| \\ C @<<k< D @. F \end{CD}`
    )
    expect([type, columns.join('')]).toEqual(['array', 'ccccc'])
    expect(rows.map((cells) => cells.map(show))).toEqual([
      ['A', 'overset(f →)', 'B', '=', 'E'],
      ['{style_override(script g) ↓}', '{}', '{↑ style_override(script h)}', '{}', '‖'],
      ['C', 'underset(k ←)', 'D', '{}', 'F']
    ])
  })
})
