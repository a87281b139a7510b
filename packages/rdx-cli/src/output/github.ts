import {relative} from 'node:path'
import {slashes} from 'rdx-core/adapter'
import {printable} from 'remark-rdx/internal'
import type {Finding} from './finding.js'

/** A workflow command, which GitHub Actions shows at the line in a pull request. */
export function toAnnotation(finding: Finding): string {
  const {file, line, column, endLine, endColumn, severity, ruleId, reason} = finding
  // GitHub takes columns only within one line.
  const isOneLine = endLine === null || endLine === line
  const properties = Object.entries({
    file: file && slashes(relative(process.env.GITHUB_WORKSPACE || '.', file)),
    line,
    endLine,
    col: isOneLine ? column : null,
    endColumn: isOneLine ? endColumn : null,
    title: ruleId
  }).flatMap(([key, value]) => (value ? `${key}=${encode(String(value), /[%\r\n:,]/g)}` : []))

  // The log shows the text alone, and only the first few become annotations.
  const place = [file, line, column].filter(Boolean).join(':')
  const text = encode(place ? `${place}: ${reason}` : reason, /[%\r\n]/g)
  const command = severity === 'note' ? 'notice' : severity
  return `::${`${command} ${properties.join(',')}`.trimEnd()}::${text}\n`
}

/** What an author wrote can neither end a property nor start a command of its own. */
function encode(text: string, special: RegExp): string {
  return printable(text.replace(special, encodeURIComponent))
}
