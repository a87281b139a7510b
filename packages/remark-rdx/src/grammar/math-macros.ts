import {isRecord} from '../shared/record.js'

/** A key of `math-macros`. `\pair#1#2` and `\pair#2` both take two arguments. */
export function readMacroSignature(key: string): {name: string; arity: number} | undefined {
  const name = /^(\\(?:[a-zA-Z]+|.))(?:#[1-9])*$/.exec(key)?.[1]
  return name ? {name, arity: key === name ? 0 : Number(key.at(-1))} : undefined
}

/**
 * To YAML, ` #1` starts a comment, which cuts the specification's own example short:
 * `\norm#1: \left\lVert #1 \right\rVert`. No author means that, so such a macro gets its whole line.
 */
export function mendMacros(matter: unknown, yaml: string): void {
  const macros = isRecord(matter) && matter['math-macros']
  if (!isRecord(macros)) return

  for (const line of yaml.split('\n')) {
    const [, key, rest = ''] = /^ +(\\\S+#[1-9]):(\s.*)/.exec(line) ?? []
    const [value = ''] = rest.split(/\s#(?![1-9])/, 1)
    const isCut = /\s#/.test(value) && !/^\s*["'|>]/.test(value)
    if (key && isCut && Object.hasOwn(macros, key)) macros[key] = value.trim()
  }
}
