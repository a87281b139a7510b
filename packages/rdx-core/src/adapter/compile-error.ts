import {inPageOrder} from 'remark-rdx/internal'
import type {VFile} from 'vfile'
import type {VFileMessage} from 'vfile-message'
import {formatMessages} from '../node/format-messages.js'

/** Every error of a document or of its config, each as `file:line:column` with its code frame. */
export class CompileError extends Error {
  override name = 'RdxError'
  /** The first error's place, where bundlers look for it. Lines and columns count from 1. */
  loc: {file: string; line: number; column: number}
  /** The files to watch besides the document: a change to one may be the fix. */
  dependencies: string[]

  constructor(errors: readonly VFileMessage[], file: VFile, dependencies: string[]) {
    super(formatMessages(errors, {file}))
    const [first] = errors.toSorted(inPageOrder)
    this.loc = {file: first?.file || file.path, line: first?.line ?? 1, column: first?.column ?? 1}
    this.dependencies = dependencies
    // The fault is in the author's file, and the compiler's own frames would bury it.
    this.stack = `${this.name}: ${this.message}`
  }
}
