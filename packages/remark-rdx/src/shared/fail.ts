import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {printable} from './printable.js'

/** The error's `errors` has them all. */
const maxListed = 1000
const handlers = new WeakMap<VFile, (error: VFileMessage) => void>()

/** Throws one error that lists all RDX errors of `file`, since a host shows only one. */
export function failOnErrors(file: VFile): void {
  const errors = rdxErrors(file)
  const [first] = errors
  if (!first || file.data.rdxPartial) return

  const lines = errors.slice(0, maxListed).map((error) => messageLine(error, file))
  if (errors.length > maxListed) lines.push(`… and ${errors.length - maxListed} more`)
  const count = errors.length === 1 ? '1 error' : `${errors.length} errors`
  const {place, ruleId, source, cause} = first
  const error = new VFileMessage([count, ...lines].join('\n'), {place, ruleId, source})
  Object.assign(error, {cause, errors, fatal: true, file: file.path ?? ''})

  const handle = handlers.get(file)
  if (!handle) throw error
  handle(error)
}

/** Has `handle` get the error of `failOnErrors`, for a host in which a throw is not enough. */
export function onFailure(file: VFile, handle: (error: VFileMessage) => void): void {
  handlers.set(file, handle)
}

/** The messages of RDX packages, in the order of the page. */
export function rdxMessages(file: VFile): VFileMessage[] {
  return file.messages
    .filter(({source}) => /^(?:rdx-|(?:remark|rehype)-rdx$)/.test(source ?? ''))
    .sort((a, b) => (treeLine(a) ?? 0) - (treeLine(b) ?? 0) || (a.column ?? 0) - (b.column ?? 0))
}

/**
 * The line of a message as the tree counts lines. The nodes of an included file have lines past the
 * page's last, while its messages have their true ones, and this one in `rdxTreeLine`.
 */
export function treeLine(message: VFileMessage & {rdxTreeLine?: number}): number | undefined {
  return message.rdxTreeLine ?? message.line
}

export function rdxErrors(file: VFile): VFileMessage[] {
  return rdxMessages(file).filter(({fatal}) => fatal)
}

/** A message on one line, with its place, that is safe to print. */
export function messageLine(message: VFileMessage, file: VFile, label = ''): string {
  const {line, column, reason, ruleId} = message
  const place = [message.file || file.path, line, column].filter(Boolean).join(':')
  return printable(`${place && `${place}: `}${label}${reason.replace(/[\r\n]+/g, ' ')} [${ruleId}]`)
}
