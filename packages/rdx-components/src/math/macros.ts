import {isRecord, readMacroSignature} from 'remark-rdx/internal'
import type {VFile} from 'vfile'

/** TeX by signature: `{'\\R': '\\mathbb{R}', '\\norm#1': '\\lVert #1 \\rVert'}`. */
export type Macros = Readonly<Record<string, string>>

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

  for (const [key, body] of Object.entries(given)) {
    if (!readMacroSignature(key)) {
      warn(key, `Invalid macro name \`${key}\`, expected one such as \`\\R\` or \`\\norm#1\``)
    } else if (typeof body === 'string' || typeof body === 'number') macros[key] = String(body)
    else warn(key, `Invalid macro \`${key}\`, expected TeX; put it in single quotes`)
  }
  return macros
}
