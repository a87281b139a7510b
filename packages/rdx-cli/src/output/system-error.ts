import {getSystemErrorMap} from 'node:util'
import {toMessage} from 'rdx-core/adapter'
import type {VFileMessage} from 'vfile-message'
import {WrongCall} from './reporter.js'

/** A failure of the file system, in the system's words, less its codes and temporary names. */
export function systemError(action: string, path: string, error: unknown): VFileMessage {
  const {errno = 0, message} = error as NodeJS.ErrnoException
  const reason = getSystemErrorMap().get(errno)?.[1] ?? message
  return toMessage(new WrongCall(`Cannot ${action}: ${reason}`), path)
}
