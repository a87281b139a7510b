import {formatMessages} from 'rdx-core/node'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {write} from './write.js'

/** Prints messages to stderr as they come, and keeps count for the summary and the exit code. */
export class Reporter {
  #files = 0
  #errors = 0
  #warnings = 0
  #wrongCall = false

  get exitCode(): number {
    return this.#wrongCall ? 2 : this.#errors > 0 ? 1 : 0
  }

  /** Whether any document has given an error or a warning. */
  get hasFindings(): boolean {
    return this.#files > 0 && this.#errors + this.#warnings > 0
  }

  /** Reports a document, with whatever messages it has. */
  async document(file: VFile): Promise<void> {
    this.#files++
    await this.#print(file.messages, file)
  }

  /** Reports what only came to light after their documents were reported. */
  async messages(messages: VFileMessage[]): Promise<void> {
    for (const message of messages) await this.#print([message])
  }

  /** Reports what is no document's fault: an argument, a missing file, the config or the schema. */
  async wrongCall(error: unknown): Promise<void> {
    this.#wrongCall = true
    await this.#print([toMessage(error, 'rdx')])
  }

  /**
   * Ends a run with its totals: the command's verb, its own counts, and then the errors and warnings,
   * as in `Formatted 12 files: 3 changed, 1 error`. Counts that are `false` are left out.
   */
  async summary(verb = 'Checked', own: Array<string | false> = []): Promise<void> {
    const counts = [
      ...own,
      this.#errors > 0 && count(this.#errors, 'error'),
      this.#warnings > 0 && count(this.#warnings, 'warning')
    ]
    const found = counts.filter(Boolean).join(', ') || 'no problems'
    await write(process.stderr, `${verb} ${count(this.#files, 'file')}: ${found}\n`)
  }

  async #print(messages: VFileMessage[], file?: VFile): Promise<void> {
    if (messages.length === 0) return
    this.#errors += messages.filter(({fatal}) => fatal).length
    this.#warnings += messages.filter(({fatal}) => fatal === false).length
    await write(process.stderr, `${formatMessages(messages, {file, color: wantsColor()})}\n\n`)
  }
}

/** A failure that is no document's fault, though it came up during the work on one. */
export class WrongCall extends VFileMessage {}

/** Anything thrown, as an error about `path` unless it names a file itself. */
export function toMessage(error: unknown, path: string): VFileMessage {
  const message =
    error instanceof VFileMessage
      ? error
      : new VFileMessage(error instanceof Error ? error.message : String(error))
  message.file ||= path
  message.fatal = true
  return message
}

function wantsColor(): boolean {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return process.stderr.isTTY === true && TERM !== 'dumb'
}

/** An amount with its noun, as in `1 file` and `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`
}
