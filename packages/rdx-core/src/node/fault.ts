import {messageOf} from 'remark-rdx/internal'
import {type Options, VFileMessage} from 'vfile-message'

/** An error about a file, which prints like any message about a document. */
export function fault(
  file: string,
  ruleId: string,
  reason: string,
  options?: Options
): VFileMessage {
  const message = new VFileMessage(reason, {...options, ruleId, source: 'rdx-core'})
  message.file = file
  message.fatal = true
  return message
}

/** Not `instanceof`: a config may import another copy of vfile-message. */
export function isMessage(value: unknown): value is VFileMessage {
  return value instanceof Error && 'reason' in value && 'ruleId' in value && 'place' in value
}

/** Turns what was thrown while `file` was loaded into a fault, unless it is one already. */
export function toFault(file: string, ruleId: string, error: unknown): VFileMessage {
  if (isMessage(error) && error.file) return error
  return error instanceof Error
    ? fault(file, ruleId, error.message, {cause: error})
    : fault(file, ruleId, String(error))
}

/** Anything thrown, as an error about `path` unless it names a file itself. */
export function toMessage(error: unknown, path: string): VFileMessage {
  const message = isMessage(error) ? error : new VFileMessage(messageOf(error))
  message.file ||= path
  message.fatal = true
  return message
}
