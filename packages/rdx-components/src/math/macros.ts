import {isRecord} from 'remark-rdx/internal'
import type {VFile} from 'vfile'

/** TeX by signature: `{'\\R': '\\mathbb{R}', '\\norm#1': '\\lVert #1 \\rVert'}`. */
export type Macros = Readonly<Record<string, string>>

/** `\pair#1#2` and `\pair#2` both take two arguments. */
export function readSignature(key: string): {name: string; arity: number} | undefined {
  const name = /^(\\(?:[a-zA-Z]+|.))(?:#[1-9])*$/.exec(key)?.[1]
  return name ? {name, arity: key === name ? 0 : Number(key.at(-1))} : undefined
}

/** The frontmatter's `math-macros`, in a new object. A bad one is left out, with a warning. */
export function pageMacros(file: VFile): Macros {
  const {matter} = file.data
  const given = isRecord(matter) ? matter['math-macros'] : undefined
  const macros: Record<string, string> = {}
  if (given === undefined || given === null) return macros

  const lines = (/^\uFEFF?---.*?[\r\n]---/s.exec(String(file))?.[0] ?? '').split(/\r\n?|\n/)
  const lineOf = new Map(
    lines.map((line, index) => [/^\s*["']?(\S+?)["']?:/.exec(line)?.[1], index])
  )
  const warn = (key: string, reason: string) => {
    const index = lineOf.get(key) ?? lineOf.get('math-macros') ?? 0
    const place = {line: index + 1, column: Math.max(lines[index]?.search(/\S/) ?? 0, 0) + 1}
    file.message(reason, {place, ruleId: 'invalid-math-macro', source: 'rdx-components'})
  }

  if (!isRecord(given)) {
    warn(
      'math-macros',
      'Invalid `math-macros`, expected names with TeX, such as `\\R: \\mathbb{R}`'
    )
    return macros
  }

  for (const [key, value] of Object.entries(given)) {
    const body = uncut(lines[lineOf.get(key) ?? -1], key) ?? value
    if (!readSignature(key)) {
      warn(key, `Invalid macro name \`${key}\`, expected one such as \`\\R\` or \`\\norm#1\``)
    } else if (typeof body === 'string' || typeof body === 'number') macros[key] = String(body)
    else warn(key, `Invalid macro \`${key}\`, expected TeX; put it in single quotes`)
  }
  return macros
}

/** To YAML, the ` #1` in `\norm#1: \lVert #1 \rVert` starts a comment. No author means that. */
function uncut(line: string | undefined, key: string): string | undefined {
  if (!key.includes('#') || !line?.trimStart().startsWith(`${key}:`)) return undefined
  const [value = ''] = line
    .trimStart()
    .slice(key.length + 1)
    .split(/\s#(?![1-9])/, 1)
  return /\s#/.test(value) && !/^\s*["'|>]/.test(value) ? value.trim() : undefined
}
