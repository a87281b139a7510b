import type {VFile} from 'vfile'
import type {Options, VFileMessage} from 'vfile-message'
import {printable} from './printable.js'

/** The messages of RDX packages, in the order of the page. */
export function rdxMessages(file: VFile): VFileMessage[] {
  return file.messages
    .filter(({source}) => /^(?:rdx-|(?:remark|rehype)-rdx$)/.test(source ?? ''))
    .sort(inPageOrder)
}

export function rdxErrors(file: VFile): VFileMessage[] {
  return rdxMessages(file).filter(({fatal}) => fatal)
}

/** Compares messages by their places. Those of an included file come after the page's own. */
export function inPageOrder(a: VFileMessage, b: VFileMessage): number {
  return (treeLine(a) ?? 0) - (treeLine(b) ?? 0) || (a.column ?? 0) - (b.column ?? 0)
}

/**
 * The line of a message as the tree counts lines. The nodes of an included file have lines past the
 * page's last, while its messages have their true ones, and this one in `rdxTreeLine`.
 */
export function treeLine(message: VFileMessage & {rdxTreeLine?: number}): number | undefined {
  return message.rdxTreeLine ?? message.line
}

/** A message on one line, with its place, that is safe to print. */
export function messageLine(message: VFileMessage, file: VFile, label = ''): string {
  const {line, column, reason, ruleId} = message
  const place = [message.file || file.path, line, column].filter(Boolean).join(':')
  return printable(`${place && `${place}: `}${label}${reason.replace(/[\r\n]+/g, ' ')} [${ruleId}]`)
}

/** `file.message`, less its largest cost: the stack trace that a message collects and then drops. */
export function addMessage(file: VFile, reason: string, options: Options): VFileMessage {
  const limit = Reflect.get(Error, 'stackTraceLimit')
  Reflect.set(Error, 'stackTraceLimit', 0)
  try {
    return file.message(reason, options)
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit)
  }
}
