import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {messageLine, rdxErrors} from './messages.js'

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
