import {toMessage} from 'rdx-core/adapter'
import {formatMessages} from 'rdx-core/node'
import type {VFile} from 'vfile'
import {VFileMessage} from 'vfile-message'
import {count} from './count.js'
import {type Finding, toFinding} from './finding.js'
import {toAnnotation} from './github.js'
import {toJson} from './json.js'
import {write} from './write.js'

export const formats = ['text', 'json', 'github'] as const

/** Prints messages as they come, and keeps count for the summary and the exit code. */
export class Reporter {
  /** Text goes to stderr. The others are for programs, and go to stdout. */
  format: (typeof formats)[number] = 'text'
  /** With more warnings than this, the run fails. */
  maxWarnings = Infinity

  #findings: Finding[] = []
  #files = 0
  #errors = 0
  #warnings = 0
  #wrongCall = false

  get exitCode(): number {
    if (this.#wrongCall) return 2
    return this.#errors > 0 || this.#warnings > this.maxWarnings ? 1 : 0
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
    const message = toMessage(error, '')
    await this.#print([message])
    // The JSON most likely goes to a file, and whoever made the call has to hear of this.
    if (this.format === 'json') await printText([message])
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
    const excess =
      this.#warnings > this.maxWarnings ? ` (--max-warnings allows ${this.maxWarnings})` : ''
    await write(process.stderr, `${verb} ${count(this.#files, 'file')}: ${found}${excess}\n`)
  }

  /** Prints what could not be printed piece by piece. It comes last, however the run ended. */
  async close(): Promise<void> {
    if (this.format !== 'json') return
    const totals = {files: this.#files, errors: this.#errors, warnings: this.#warnings}
    await write(process.stdout, toJson({...totals, messages: this.#findings}))
  }

  async #print(messages: VFileMessage[], file?: VFile): Promise<void> {
    if (messages.length === 0) return
    this.#errors += messages.filter(({fatal}) => fatal).length
    this.#warnings += messages.filter(({fatal}) => fatal === false).length
    if (this.format === 'text') return printText(messages, file)

    const findings = messages
      .map((message) => toFinding(message, file?.path))
      .sort((a, b) => (a.line ?? 0) - (b.line ?? 0) || (a.column ?? 0) - (b.column ?? 0))
    if (this.format === 'github') await write(process.stdout, findings.map(toAnnotation).join(''))
    else for (const finding of findings) this.#findings.push(finding)
  }
}

function printText(messages: VFileMessage[], file?: VFile): Promise<void> {
  // What is about no file is about the call.
  for (const message of file ? [] : messages) message.file ||= 'rdx'
  return write(process.stderr, `${formatMessages(messages, {file, color: wantsColor()})}\n\n`)
}

/** A failure that is no document's fault, though it came up during the work on one. */
export class WrongCall extends VFileMessage {}

function wantsColor(): boolean {
  const {NO_COLOR, FORCE_COLOR, TERM} = process.env
  if (NO_COLOR) return false
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false'
  return process.stderr.isTTY === true && TERM !== 'dumb'
}
