import {basename, dirname} from 'node:path'
import {pathToFileURL} from 'node:url'
import {readDocument} from 'rdx-core/node'
import type {VFileMessage} from 'vfile-message'
import {type Connection, MessageType} from 'vscode-languageserver'
import {placeText, toDiagnostic} from '../features/diagnostics.js'
import {Text} from '../page/text.js'
import type {ProjectListener} from '../workspace/projects.js'
import {show} from './show.js'

/** Tells of a broken config or schema: once in a message, and in its file until it is mended. */
export class ConfigReports implements ProjectListener {
  /** By the project's folder. Several projects may share the file at fault. */
  #faults = new Map<string, VFileMessage>()
  #hasSkipped = false
  #connection: Connection

  constructor(connection: Connection) {
    this.#connection = connection
  }

  loaded(folder: string, fault: VFileMessage | undefined): void {
    const before = this.#faults.get(folder)
    const isKnown = [...this.#faults.values()].some(
      (each) => each.file === fault?.file && String(each) === String(fault)
    )
    if (fault) this.#faults.set(folder, fault)
    else this.#faults.delete(folder)

    for (const path of new Set([before?.file, fault?.file])) if (path) void this.#publish(path)
    if (fault && !isKnown) {
      show(
        this.#connection,
        MessageType.Error,
        `${placeText(fault, dirname(folder))}: ${fault.reason}`
      )
    }
  }

  skipped(path: string): void {
    if (this.#hasSkipped) return
    this.#hasSkipped = true
    show(
      this.#connection,
      MessageType.Warning,
      `Skipped \`${basename(path)}\`, since a workspace that is not trusted runs no JavaScript or TypeScript; trust it, or use JSON`
    )
  }

  async #publish(path: string): Promise<void> {
    const text = new Text(await readDocument(path).then(String, () => ''))
    const fault = [...this.#faults.values()].find(({file}) => file === path)
    const diagnostics = fault ? [toDiagnostic(fault, text)] : []
    await this.#connection.sendDiagnostics({uri: pathToFileURL(path).href, diagnostics})
  }
}
