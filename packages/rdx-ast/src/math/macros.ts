import {isRecord, readMacroSignature} from 'remark-rdx/internal'
import {tokenize} from './tokens.js'

export interface Macro {
  /** Tokens, and the index of an argument for each `#1`. Absent if the definition is not text. */
  body: Array<string | number> | undefined
  /** In characters. */
  size: number
  /** For each parameter, how often the body has it. */
  uses: number[]
}

/** Reads the frontmatter's `math-macros`. */
export function readMacros(definitions: unknown): Map<string, Macro> {
  const macros = new Map<string, Macro>()
  if (!isRecord(definitions)) return macros

  for (const [key, value] of Object.entries(definitions)) {
    const signature = readMacroSignature(key)
    if (signature) macros.set(signature.name, toMacro(value, signature.arity))
  }
  return macros
}

function toMacro(definition: unknown, arity: number): Macro {
  const uses = new Array<number>(arity).fill(0)
  if (typeof definition !== 'string' && typeof definition !== 'number') {
    return {body: undefined, size: 0, uses}
  }

  const latex = String(definition)
  const body = tokenize(latex).map((token) => {
    const index = token[0] === '#' ? Number(token.slice(1)) - 1 : -1
    const count = uses[index]
    if (count === undefined) return token
    uses[index] = count + 1
    return index
  })
  return {body, size: latex.length, uses}
}
