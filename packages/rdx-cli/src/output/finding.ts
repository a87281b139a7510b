import {slashes} from 'rdx-core/adapter'
import type {VFileMessage} from 'vfile-message'

/** A message as `--format json` gives it. Every key is always there. */
export type Finding = ReturnType<typeof toFinding>

/** @param path The document that the message is about, unless it names a file itself. */
export function toFinding(message: VFileMessage, path: string | undefined) {
  const {fatal, place} = message
  const end = place && 'end' in place ? place.end : undefined
  const file = message.file || path
  return {
    file: file ? slashes(file) : null,
    line: message.line ?? null,
    column: message.column ?? null,
    endLine: end?.line ?? null,
    endColumn: end?.column ?? null,
    severity: fatal ? 'error' : fatal === false ? 'warning' : 'note',
    ruleId: message.ruleId ?? null,
    source: message.source ?? null,
    reason: message.reason
  }
}
