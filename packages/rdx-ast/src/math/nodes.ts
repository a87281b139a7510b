/** A formula, or a part of one. */
export type MathExpression =
  | {type: 'ident'; value: string}
  | {type: 'number'; value: string}
  | {type: 'operator'; symbol: string; kind: OperatorKind}
  | {type: 'text'; value: string}
  | {
      type: 'row'
      children: MathExpression[]
      /** The side on which `\smash` gives it no room. Not in the specification. */
      smash?: 'both' | 'top' | 'bottom'
    }
  | {type: 'fenced'; open: string; close: string; body: MathExpression[]}
  | {type: 'superscript'; base: MathExpression; script: MathExpression}
  | {type: 'subscript'; base: MathExpression; script: MathExpression}
  | {type: 'subsuperscript'; base: MathExpression; sub: MathExpression; sup: MathExpression}
  | {
      type: 'frac'
      numerator: MathExpression
      denominator: MathExpression
      style: 'display' | 'text' | 'auto'
    }
  | {type: 'sqrt'; index?: MathExpression; body: MathExpression}
  | {type: 'overline'; body: MathExpression}
  | {type: 'underline'; body: MathExpression}
  | {type: 'overbrace'; body: MathExpression; annotation?: MathExpression}
  | {type: 'underbrace'; body: MathExpression; annotation?: MathExpression}
  | {type: 'overset'; over: MathExpression; base: MathExpression}
  | {type: 'underset'; under: MathExpression; base: MathExpression}
  | {type: 'accent'; kind: string; body: MathExpression}
  | {
      type: 'big_operator'
      op: MathExpression
      limits: 'display' | 'limits' | 'nolimits'
      lower?: MathExpression
      upper?: MathExpression
    }
  | {type: 'matrix'; rows: MathExpression[][]; delimiters: string}
  | {type: 'cases'; rows: Array<{expr: MathExpression; condition?: MathExpression}>}
  | {type: 'array'; columns: Array<'l' | 'c' | 'r'>; rows: MathExpression[][]}
  | {type: 'align'; rows: Array<{cells: MathExpression[]; label?: string}>; numbered: boolean}
  | {type: 'gather'; rows: MathExpression[]; numbered: boolean}
  | {type: 'space'; kind: string}
  | {
      type: 'phantom'
      body: MathExpression
      /** The one direction in which it takes room. Not in the specification. */
      only?: 'width' | 'height'
    }
  | {
      type: 'style_override'
      style: 'display' | 'text' | 'script' | 'scriptscript'
      body: MathExpression
    }
  | {type: 'font_override'; font: string; body: MathExpression}
  | {type: 'color'; color: string; body: MathExpression}
  | {type: 'chem'; value: string}
  | {type: 'error'; raw: string; message: string}

export type OperatorKind = 'binary' | 'relation' | 'prefix' | 'postfix' | 'large' | 'punctuation'
