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

/** Turns what was thrown while `file` was loaded into a fault, unless it is one already. */
export function toFault(file: string, ruleId: string, error: unknown): VFileMessage {
  if (error instanceof VFileMessage && error.file) return error
  return error instanceof Error
    ? fault(file, ruleId, error.message, {cause: error})
    : fault(file, ruleId, String(error))
}
