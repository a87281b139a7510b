import {isRecord} from 'remark-rdx/internal'
import {tokenize} from './tokens.js'

export interface Macro {
  /** Tokens, and the index of an argument for each `#1`. Absent if the definition is not text. */
  body: Array<string | number> | undefined
  /** In characters. */
  size: number
  /** For each parameter, how often the body has it. */
  uses: number[]
}

const signature = /^(\\(?:[a-zA-Z]+|.))(?:#[1-9])*$/

/**
 * Reads `math-macros`, where `\pair#1#2` and `\pair#2` both take two arguments.
 *
 * @param yaml The text of the frontmatter.
 */
export function readMacros(definitions: unknown, yaml: string): Map<string, Macro> {
  const macros = new Map<string, Macro>()
  if (!isRecord(definitions)) return macros

  const written = findCutDefinitions(yaml)
  for (const [key, value] of Object.entries(definitions)) {
    const name = signature.exec(key)?.[1]
    const arity = key === name ? 0 : Number(key.at(-1))
    if (name) macros.set(name, toMacro(written.get(key) ?? value, arity))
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

/**
 * To YAML, ` #1` starts a comment, which cuts the specification's own example short:
 * `\norm#1: \left\lVert #1 \right\rVert`. No author means that, so the whole line counts.
 */
function findCutDefinitions(yaml: string): Map<string, string> {
  const found = new Map<string, string>()

  for (const line of yaml.split(/[\r\n]/)) {
    const [, key, rest = ''] = /^ +(\\\S+#[1-9]):(\s.*)/.exec(line) ?? []
    const [value = ''] = rest.split(/\s#(?![1-9])/, 1)
    if (key && /\s#/.test(value) && !/^\s*["'|>]/.test(value)) found.set(key, value.trim())
  }
  return found
}
