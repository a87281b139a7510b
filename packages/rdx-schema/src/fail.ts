import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'

/** Throws one error for all the errors of a file, the parser's too, since a host shows only one. */
export function failOnErrors(file: VFile): void {
  const errors = file.messages
    .filter(({fatal}) => fatal)
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
  const [first] = errors
  if (!first) return

  const prefix = file.path ? `${file.path}:` : ''
  const lines = errors.map(
    ({line = 1, column = 1, reason, ruleId}) => `${prefix}${line}:${column}: ${reason} (${ruleId})`
  )
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  const {place, ruleId, source} = first

  throw Object.assign(
    new VFileMessage([`RDX found ${count}`, ...lines].join('\n'), {place, ruleId, source}),
    {
      fatal: true,
      file: file.path,
      errors
    }
  )
}
