import type {Connection, TextDocuments} from 'vscode-languageserver'
import type {TextDocument} from 'vscode-languageserver-textdocument'
import type {Context} from '../features/context.js'
import {toDiagnostics} from '../features/diagnostics.js'
import {findMessages} from '../features/findings.js'
import type {Project} from '../page/project.js'
import {Snapshot} from '../page/snapshot.js'
import {pathOf} from '../page/uri.js'

/** Milliseconds without a keystroke before a page is checked. */
const pause = 100

/** A check that waits, runs or is done, and what it went by. */
interface Report {
  timer: NodeJS.Timeout
  project?: Promise<Project>
  snapshot?: Snapshot
}

/** Keeps the diagnostics of the open pages current. */
export class PageReports {
  #reports = new Map<string, Report>()
  #connection: Connection
  #documents: TextDocuments<TextDocument>
  #context: Context

  constructor(connection: Connection, documents: TextDocuments<TextDocument>, context: Context) {
    this.#connection = connection
    this.#documents = documents
    this.#context = context

    documents.onDidChangeContent(({document: {uri}}) => {
      this.#touch(uri)
      this.#schedule(uri)
    })
    documents.onDidClose(({document: {uri}}) => {
      this.#touch(uri)
      clearTimeout(this.#reports.get(uri)?.timer)
      this.#reports.delete(uri)
      void connection.sendDiagnostics({uri, diagnostics: []})
    })
  }

  /** Checks each page again whose config, includes or links have changed. */
  refresh(): void {
    for (const [uri, {project, snapshot}] of this.#reports) {
      if (!project) continue
      if (snapshot?.isStale || project !== this.#context.workspace.projectOf(uri))
        this.#schedule(uri)
    }
  }

  /** Other pages may link to the anchors of this one. */
  #touch(uri: string): void {
    const path = pathOf(uri)
    if (path) for (const {snapshot} of this.#reports.values()) snapshot?.touch(path)
  }

  #schedule(uri: string): void {
    clearTimeout(this.#reports.get(uri)?.timer)
    const report: Report = {timer: setTimeout(() => this.#publish(uri, report), pause)}
    this.#reports.set(uri, report)
  }

  async #publish(uri: string, report: Report): Promise<void> {
    const {workspace} = this.#context
    const version = this.#documents.get(uri)?.version ?? 0
    report.project = workspace.projectOf(uri)
    const page = await workspace.open(uri)
    if (!page) return

    report.snapshot = new Snapshot()
    const diagnostics = await toDiagnostics(
      page,
      await findMessages(page, this.#context, report.snapshot)
    )
    if (this.#reports.get(uri) === report) {
      await this.#connection.sendDiagnostics({uri, version, diagnostics})
    }
  }
}
