import type {MathError} from './nodes.js'

/** A command, one character, white space, or the error of a macro that did not expand. */
export type Token = string | MathError

const pattern = /\\(?:[a-zA-Z]+|.)|%[^\n]*|#[1-9]|\s+|.\p{M}*/gsu

/** Cuts LaTeX into tokens, less its comments. */
export function tokenize(latex: string): string[] {
  return latex.match(pattern)?.filter((token) => token[0] !== '%') ?? []
}

export function isSpace(token: Token | undefined): boolean {
  return typeof token === 'string' && token.trim() === ''
}

export function toSource(tokens: Token[]): string {
  return tokens.map((token) => (typeof token === 'string' ? token : token.raw)).join('')
}
