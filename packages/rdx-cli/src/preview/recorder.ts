import {resolve} from 'node:path'
import {toMessage} from 'rdx-core/adapter'
import {formatMessages} from 'rdx-core/node'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {Reporter} from '../output/reporter.js'

/** A reporter that also keeps the errors, as text for the browser. */
export class Recorder extends Reporter {
  /** Those of each page, by its absolute path. */
  readonly pageErrors = new Map<string, string>()
  /** Those of the config, and of the site as a whole. */
  readonly siteErrors: string[] = []
  /** What pages include or cite, or tried to. */
  readonly dependencies = new Set<string>()

  override document(file: VFile): Promise<void> {
    const errors = file.messages.filter(({fatal}) => fatal)
    if (errors.length > 0) this.pageErrors.set(resolve(file.path), formatMessages(errors, {file}))
    for (const path of file.data.rdxDependencies ?? []) this.dependencies.add(path)
    return super.document(file)
  }

  override messages(messages: VFileMessage[]): Promise<void> {
    const errors = messages.filter(({fatal}) => fatal)
    if (errors.length > 0) this.siteErrors.push(formatMessages(errors))
    return super.messages(messages)
  }

  override wrongCall(error: unknown): Promise<void> {
    this.siteErrors.push(formatMessages([toMessage(error, '')]))
    return super.wrongCall(error)
  }
}
