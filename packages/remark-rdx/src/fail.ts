import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'

/** Throws one error that lists all RDX errors of `file`, since a host shows only one. */
export function failOnErrors(file: VFile): void {
  const errors = rdxErrors(file)
  const [first] = errors
  if (!first) return

  const lines = errors.map(({line, column, reason, ruleId, file: path}) => {
    const place = [path || file.path, line, column].filter(Boolean).join(':')
    return `${place ? `${place}: ` : ''}${reason} [${ruleId}]`
  })
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  const {place, ruleId, source, cause} = first
  const error = new VFileMessage([count, ...lines].join('\n'), {place, ruleId, source})

  throw Object.assign(error, {cause, errors, fatal: true, file: file.path ?? ''})
}

/** The fatal messages of RDX packages, in the order of the page. */
export function rdxErrors(file: VFile): VFileMessage[] {
  return file.messages
    .filter(({fatal, source}) => fatal && /^(?:rdx-|(?:remark|rehype)-rdx$)/.test(source ?? ''))
    .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}
