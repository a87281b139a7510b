import {commands, type ExtensionContext, type LogOutputChannel, window, workspace} from 'vscode'
import {LanguageClient, type ServerOptions, TransportKind} from 'vscode-languageclient/node'
import {findCommand} from './find-command.js'

let client: LanguageClient | undefined
/** Starts and stops take turns, so that there is never a second server. */
let pending = Promise.resolve()

export function activate(context: ExtensionContext): Promise<void> {
  const log = window.createOutputChannel('RDX', {log: true})
  const restart = () =>
    enqueue(async () => {
      await stop()
      await start(context, log)
    })

  context.subscriptions.push(
    log,
    commands.registerCommand('rdx.restart', restart),
    // The server hears of these two only when it starts.
    workspace.onDidGrantWorkspaceTrust(restart),
    workspace.onDidChangeConfiguration((event) => event.affectsConfiguration('rdx') && restart())
  )
  return restart()
}

export function deactivate(): Promise<void> {
  return enqueue(stop)
}

function enqueue(step: () => Promise<void>): Promise<void> {
  pending = pending.then(step, step)
  return pending
}

async function start(context: ExtensionContext, log: LogOutputChannel): Promise<void> {
  const trusted = workspace.isTrusted
  const folders = (workspace.workspaceFolders ?? []).map(({uri}) => uri.fsPath)
  // The workspace's own command is the workspace's code too.
  const command = trusted ? findCommand(folders) : undefined
  const server: ServerOptions = command
    ? {module: command, args: ['lsp'], transport: TransportKind.stdio}
    : {module: context.asAbsolutePath('server.js'), transport: TransportKind.ipc}

  log.info(`Starting ${server.module}`)
  client = new LanguageClient('rdx', 'RDX', server, {
    documentSelector: ['file', 'untitled'].map((scheme) => ({language: 'rdx', scheme})),
    initializationOptions: {trusted, links: workspace.getConfiguration('rdx').get('links')},
    outputChannel: log
  })
  // The client shows why it failed, and the command to restart has to outlive that.
  await client.start().catch(() => undefined)
}

async function stop(): Promise<void> {
  // It throws if the server never started or does not answer, and ends the process all the same.
  await client?.dispose().catch(() => undefined)
  client = undefined
}
