import {resolve} from 'node:path'
import {inspect} from 'node:util'
import {
  type Connection,
  type InitializeParams,
  type InitializeResult,
  MessageType,
  TextDocumentSyncKind,
  TextDocuments
} from 'vscode-languageserver'
import {TextDocument} from 'vscode-languageserver-textdocument'
import {connect} from './connect.js'
import {registerFeatures} from './features/register.js'
import {pathOf} from './page/uri.js'
import {ConfigReports} from './reports/config-reports.js'
import {PageReports} from './reports/page-reports.js'
import {show} from './reports/show.js'
import {readSettings} from './settings.js'
import {Projects} from './workspace/projects.js'
import {Workspace} from './workspace/workspace.js'

/** Milliseconds between two looks at the files that the open pages depend on. */
const interval = 500

/**
 * Serves an editor, and ends the process when the editor is done.
 *
 * @param connection By default, the one that the command line asks for with `--node-ipc`, `--pipe`
 *   or `--socket`, or else stdin and stdout.
 */
export function startServer(connection: Connection = connect()): void {
  const documents = new TextDocuments(TextDocument)
  // A config or a plugin may throw where no call waits for it, as in a timer.
  process.on('uncaughtException', (error) => connection.console.error(inspect(error)))

  connection.onInitialize((params) => initialize(connection, documents, params))
  documents.listen(connection)
  connection.listen()
}

function initialize(
  connection: Connection,
  documents: TextDocuments<TextDocument>,
  params: InitializeParams
): InitializeResult {
  const settings = readSettings(params)
  const projects = new Projects(settings.trusted, new ConfigReports(connection))
  const workspace = new Workspace(documents, projects)
  const context = {
    workspace,
    settings,
    warn: (text: string) => show(connection, MessageType.Warning, text)
  }
  const reports = new PageReports(connection, documents, context)

  workspace.folders = pathsOf(params.workspaceFolders ?? [{uri: params.rootUri ?? ''}])
  connection.onInitialized(() => {
    if (!params.capabilities.workspace?.workspaceFolders) return
    connection.workspace.onDidChangeWorkspaceFolders(({added, removed}) => {
      const gone = pathsOf(removed)
      workspace.folders = [
        ...workspace.folders.filter((each) => !gone.includes(each)),
        ...pathsOf(added)
      ]
    })
  })

  const poll = setInterval(() => {
    projects.retry()
    reports.refresh()
  }, interval).unref()
  connection.onShutdown(() => clearInterval(poll))

  return {
    serverInfo: {name: 'rdx'},
    capabilities: {
      ...registerFeatures(connection, context),
      textDocumentSync: TextDocumentSyncKind.Incremental,
      workspace: {workspaceFolders: {supported: true, changeNotifications: true}}
    }
  }
}

function pathsOf(folders: Array<{uri: string}>): string[] {
  // Without the slash that a folder's URI may end in.
  return folders.flatMap(({uri}) => pathOf(uri) ?? []).map((path) => resolve(path))
}
