/**
 * A formula, or a part of one.
 *
 * @discriminator type
 */
export type MathExpression =
  | MathIdent
  | MathNumber
  | MathOperator
  | MathText
  | MathRow
  | MathFenced
  | MathSuperscript
  | MathSubscript
  | MathSubsuperscript
  | MathFrac
  | MathSqrt
  | MathOverline
  | MathUnderline
  | MathOverbrace
  | MathUnderbrace
  | MathOverset
  | MathUnderset
  | MathAccent
  | MathBigOperator
  | MathMatrix
  | MathCases
  | MathArray
  | MathAlign
  | MathGather
  | MathSpace
  | MathPhantom
  | MathStyleOverride
  | MathFontOverride
  | MathColor
  | MathChem
  | MathError

export interface MathIdent {
  type: 'ident'
  value: string
}

export interface MathNumber {
  type: 'number'
  value: string
}

export interface MathOperator {
  type: 'operator'
  symbol: string
  kind: OperatorKind
}

export interface MathText {
  type: 'text'
  value: string
}

export interface MathRow {
  type: 'row'
  children: MathExpression[]
  /** The side on which `\smash` gives it no room. Not in the specification. */
  smash?: 'both' | 'top' | 'bottom'
}

export interface MathFenced {
  type: 'fenced'
  open: string
  close: string
  body: MathExpression[]
}

export interface MathSuperscript {
  type: 'superscript'
  base: MathExpression
  script: MathExpression
}

export interface MathSubscript {
  type: 'subscript'
  base: MathExpression
  script: MathExpression
}

export interface MathSubsuperscript {
  type: 'subsuperscript'
  base: MathExpression
  sub: MathExpression
  sup: MathExpression
}

export interface MathFrac {
  type: 'frac'
  numerator: MathExpression
  denominator: MathExpression
  style: 'display' | 'text' | 'auto'
}

export interface MathSqrt {
  type: 'sqrt'
  index?: MathExpression
  body: MathExpression
}

export interface MathOverline {
  type: 'overline'
  body: MathExpression
}

export interface MathUnderline {
  type: 'underline'
  body: MathExpression
}

export interface MathOverbrace {
  type: 'overbrace'
  body: MathExpression
  annotation?: MathExpression
}

export interface MathUnderbrace {
  type: 'underbrace'
  body: MathExpression
  annotation?: MathExpression
}

export interface MathOverset {
  type: 'overset'
  over: MathExpression
  base: MathExpression
}

export interface MathUnderset {
  type: 'underset'
  under: MathExpression
  base: MathExpression
}

export interface MathAccent {
  type: 'accent'
  kind: string
  body: MathExpression
}

export interface MathBigOperator {
  type: 'big_operator'
  op: MathExpression
  limits: 'display' | 'limits' | 'nolimits'
  lower?: MathExpression
  upper?: MathExpression
}

export interface MathMatrix {
  type: 'matrix'
  rows: MathExpression[][]
  delimiters: string
}

export interface MathCases {
  type: 'cases'
  rows: Array<{expr: MathExpression; condition?: MathExpression}>
}

export interface MathArray {
  type: 'array'
  columns: Array<'l' | 'c' | 'r'>
  rows: MathExpression[][]
}

export interface MathAlign {
  type: 'align'
  rows: Array<{cells: MathExpression[]; label?: string}>
  numbered: boolean
}

export interface MathGather {
  type: 'gather'
  rows: MathExpression[]
  numbered: boolean
}

export interface MathSpace {
  type: 'space'
  kind: string
}

export interface MathPhantom {
  type: 'phantom'
  body: MathExpression
  /** The one direction in which it takes room. Not in the specification. */
  only?: 'width' | 'height'
}

export interface MathStyleOverride {
  type: 'style_override'
  style: 'display' | 'text' | 'script' | 'scriptscript'
  body: MathExpression
}

export interface MathFontOverride {
  type: 'font_override'
  font: string
  body: MathExpression
}

export interface MathColor {
  type: 'color'
  color: string
  body: MathExpression
}

export interface MathChem {
  type: 'chem'
  value: string
}

export interface MathError {
  type: 'error'
  raw: string
  message: string
}

export type OperatorKind = 'binary' | 'relation' | 'prefix' | 'postfix' | 'large' | 'punctuation'
